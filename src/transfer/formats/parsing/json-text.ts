import { MAX_NESTING, MIB } from '../../../common/http/body.js';
import type { Problem } from '../../../common/http/problem.js';
import type { JsonObject } from '../../../common/text/json.js';
import { JsonSyntaxError, parseJsonText } from '../../../common/text/parse-json.js';
import { InvalidFile, MAX_TODOS, tooManyError } from '../file-errors.js';

const MAX_VALUES = MAX_TODOS * 60;
const MAX_RECORDS = MAX_TODOS * 2;
const MAX_KEYS = 50_000;
/** In characters of the file: of one record, and of any one text. As much as a request may hold. */
const MAX_RECORD = MIB;

/** Where a format has its records. */
export interface JsonLayout {
  /** How many arrays and objects are around each record. */
  depth?: number;
  /** Where that varies: the keys whose arrays hold the records. */
  under?: RegExp;
  /** The member of a record that may be an array of any size. */
  unbounded?: string;
  firstLine?: number;
}

export interface ParsedJson {
  value: unknown;
  /** The line on which a record starts. */
  getLine: (record: unknown) => number;
}

/** `JSON.parse`, with the line of each record or of a fault, and with limits. */
export function parseJson(text: string, layout: JsonLayout): ParsedJson {
  const scanner = new JsonScanner(text, layout);
  const overLimit = scanner.scan();
  let value: unknown;
  try {
    // A missing quote or bracket can look like a broken limit, so the text up to there is still checked.
    value = parseJsonText(overLimit ? text.slice(0, scanner.position) : text);
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error;
    const line = error.line + (layout.firstLine ?? 1) - 1;
    if (!overLimit || error.position < scanner.position)
      throw new InvalidFile(line, `this is not valid JSON: ${error.message}`);
  }
  if (overLimit) throw overLimit;
  const lines = new Map(scanner.records.map(({ path, line }) => [followPath(value, path), line]));
  return { value, getLine: (record) => lines.get(record) ?? 1 };
}

/** The value of a cell that may be JSON. Nothing if it is not. */
export function tryParseJson(cell: string): unknown {
  try {
    return parseJson(cell, { depth: 1 }).value;
  } catch (error) {
    if (error instanceof InvalidFile) return undefined;
    throw error;
  }
}

/** Array indexes, and keys as the file writes them, in quotes. */
type Path = (number | string)[];

function followPath(root: unknown, path: Path): unknown {
  let value = root;
  for (const step of path)
    value = (value as JsonObject | null)?.[typeof step === 'string' ? decodeKey(step) : step];
  return value;
}

/** Empty for a broken key, which `JSON.parse` then reports with its line. */
function decodeKey(written: string): string {
  try {
    return JSON.parse(written) as string;
  } catch {
    return '';
  }
}

/** An array or object that the scanner is inside. */
interface Container {
  line: number;
  isArray: boolean;
  /** The index of the member that is being scanned, and in an object its key. */
  index: number;
  key?: string;
  /** The depth of the records in or around it. Infinity where there are none. */
  recordDepth: number;
  start: number;
  /** It must close before this position. */
  limit: number;
}

/**
 * Follows only brackets, commas and quotes, to find where each record starts and to check the limits. That must
 * come first: `JSON.parse` cannot be interrupted, so running out of memory inside it would end the whole process.
 */
class JsonScanner {
  position = 0;
  readonly records: { path: Path; line: number }[] = [];
  private readonly open: Container[] = [];
  private line: number;
  private values = 0;

  constructor(
    private readonly text: string,
    private readonly layout: JsonLayout,
  ) {
    this.line = layout.firstLine ?? 1;
  }

  /** Stops at the first limit that is broken, and returns the problem. */
  scan(): Problem | undefined {
    for (; this.position < this.text.length; this.position++) {
      const character = this.text[this.position];
      let problem: Problem | undefined;
      if (character === '\n') this.line++;
      else if (character === '"') problem = this.skipString();
      else if (character === ',') problem = this.nextMember();
      else if (character === '{' || character === '[') problem = this.openContainer(character === '[');
      else if (character === '}' || character === ']') problem = this.closeContainer();
      if (problem) return problem;
      if (this.values > MAX_VALUES) return tooManyError('values', MAX_VALUES);
    }
    return undefined;
  }

  private skipString(): Problem | undefined {
    const { text, position: start } = this;
    let end = start + 1;
    // A line end stops a string whose closing quote is missing.
    while (end < text.length && text[end] !== '"' && text[end] !== '\n') end += text[end] === '\\' ? 2 : 1;
    if (end - start >= MAX_RECORD) return tooLong('text', this.line);
    const container = this.open.at(-1);
    if (container && !container.isArray) container.key ??= text.slice(start, end + 1);
    this.position = end;
    return undefined;
  }

  private nextMember(): Problem | undefined {
    const container = this.open.at(-1);
    if (!container) return undefined;
    this.values++;
    container.index++;
    container.key = undefined;
    if (!container.isArray && container.index >= MAX_KEYS)
      return tooManyError('keys in one object', MAX_KEYS);
    return this.position > container.limit ? tooLong('record', container.line) : undefined;
  }

  private openContainer(isArray: boolean): Problem | undefined {
    const { open, layout, line, position: start } = this;
    const [depth, parent] = [open.length, open.at(-1)];
    if (depth >= MAX_NESTING)
      return new InvalidFile(line, `the JSON is nested more than ${MAX_NESTING} levels deep`);

    const arrayKey = isArray && parent?.key ? decodeKey(parent.key) : undefined;
    let recordDepth = parent?.recordDepth ?? layout.depth ?? Infinity;
    if (arrayKey && recordDepth === Infinity && layout.under?.test(arrayKey)) recordDepth = depth + 1;
    if (!isArray && depth === recordDepth) {
      const path = open.map(({ key, index }) => key ?? index);
      if (this.records.push({ path, line }) > MAX_RECORDS) return tooManyError('todos');
    }

    const isUnbounded = arrayKey && arrayKey === layout.unbounded && depth === recordDepth + 1;
    const limit = isUnbounded || depth < recordDepth ? Infinity : start + MAX_RECORD;
    open.push({ line, isArray, index: 0, recordDepth, start, limit });
    // An array or object takes about twice the memory of a plain value.
    this.values += 2;
    return undefined;
  }

  private closeContainer(): Problem | undefined {
    const closed = this.open.pop();
    if (!closed) return undefined;
    if (this.position > closed.limit) return tooLong('record', closed.line);
    // The unbounded member does not count towards its record's size.
    const parent = this.open.at(-1);
    if (parent && closed.limit === Infinity) parent.limit += this.position + 1 - closed.start;
    return undefined;
  }
}

function tooLong(what: string, line: number): InvalidFile {
  return new InvalidFile(line, `this ${what} takes more than 1 MiB of the file`);
}
