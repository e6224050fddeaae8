import { messageOf } from '../../../common/config/operator-error.js';
import { MAX_NESTING } from '../../../common/http/body.js';
import { pushTo } from '../../../common/text/grouping.js';
import { isRecord, type JsonObject } from '../../../common/text/json.js';
import type { Pace } from '../../../common/time/pace.js';
import { BrokenFile, MAX_TODOS, tooMany } from '../reading.js';
import { breaksIn, FileText } from './file-text.js';
import {
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  isSpace,
  NEWLINE,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  spanAt,
} from './json-span.js';

const MAX_VALUES = MAX_TODOS * 60;
const MAX_KEYS = 50_000;
/** In characters of the file: of one record, and of any one text. As much as a request may hold. */
const MAX_RECORD = 2 ** 20;
/** An array or object of up to this many characters is left to JSON.parse whole. */
const AT_ONCE = 16_384;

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
  /** The lines of the records under one key of the outermost object. */
  linesIn: (section?: string) => number[];
  lineOf: (record: unknown) => number;
}

/**
 * Gives what JSON.parse would, a little at a time, and the lines of the records, which JSON.parse cannot tell.
 * Refuses what would take far more memory than its size suggests, and a record too large to check in one step.
 */
export function parseJson(text: FileText, layout: JsonLayout): Promise<ParsedJson> {
  return new JsonParser(text, layout).parse();
}

/** The value of a cell that may be JSON. Nothing if it is not. */
export async function jsonIn(cell: string, pace: Pace): Promise<unknown> {
  try {
    return (await parseJson(await FileText.from([cell], pace), { depth: 1 })).value;
  } catch (error) {
    if (error instanceof BrokenFile) return undefined;
    throw error;
  }
}

class JsonParser {
  private at = 0;
  private line: number;
  private values = 0;
  private records = 0;
  private recordDepth: number;
  private readonly recordLines = new Map<unknown, number>();
  private section = '';
  private readonly lines = new Map<string, number[]>();

  constructor(
    private readonly text: FileText,
    private readonly layout: JsonLayout,
  ) {
    this.line = layout.firstLine ?? 1;
    this.recordDepth = layout.depth ?? Infinity;
  }

  async parse(): Promise<ParsedJson> {
    while (this.skipsLongSpace()) await this.text.pace.rest();
    const value = await this.value(0, false);
    while (this.skipsLongSpace()) await this.text.pace.rest();
    if (this.at < this.text.length) throw this.invalid('Unexpected non-whitespace character after JSON');
    return {
      value,
      linesIn: (section = '') => this.lines.get(section) ?? [],
      lineOf: (record) => this.recordLines.get(record) ?? 1,
    };
  }

  /** A promise only for what is read member by member. */
  private value(depth: number, isUnbounded: boolean): unknown {
    const code = this.text.codeAt(this.at);
    if (code !== OPEN_OBJECT && code !== OPEN_ARRAY) return this.scalar();
    if (code === OPEN_OBJECT && depth === this.recordDepth) this.countRecord();
    const whole = depth < this.recordDepth ? undefined : this.smallContainer(depth);
    return whole ?? this.container(depth, isUnbounded);
  }

  private scalar(): unknown {
    const span = spanAt(this.text, this.at, MAX_RECORD);
    if (!span) throw this.tooLong('text');
    // Where no value stands, JSON.parse names what does.
    const source = this.text.slice(this.at, Math.max(span.end, this.at + 1));
    this.at = span.end;
    try {
      return JSON.parse(source);
    } catch (error) {
      const cause = messageOf(error).replace(/(,| in JSON| at position) .*/s, '');
      throw this.invalid(cause.replace(/\p{Cc}/gu, ' '));
    }
  }

  /** Nothing if it is large or at fault. Reading it member by member then finds the fault's line. */
  private smallContainer(depth: number): unknown {
    const span = spanAt(this.text, this.at, AT_ONCE);
    if (!span || depth + span.levels > MAX_NESTING) return undefined;
    const source = this.text.slice(this.at, span.end);
    let value: unknown;
    try {
      value = JSON.parse(source);
    } catch {
      return undefined;
    }
    this.count(span.values);
    this.at = span.end;
    this.line += breaksIn(source);
    return value;
  }

  private async container(depth: number, isUnbounded: boolean): Promise<unknown> {
    if (depth >= MAX_NESTING)
      throw new BrokenFile(this.line, `the JSON is nested more than ${MAX_NESTING} levels deep`);
    const { text, layout } = this;
    const line = this.line;
    const isArray = text.codeAt(this.at) === OPEN_ARRAY;
    const close = isArray ? CLOSE_ARRAY : CLOSE_OBJECT;
    const items: unknown[] = [];
    const members: JsonObject = {};
    let keys = 0;
    let limit = isUnbounded || depth < this.recordDepth ? Infinity : this.at + MAX_RECORD;
    this.at++;
    this.count(2);

    while (this.skipsLongSpace()) await text.pace.rest();
    for (let more = !this.takes(close); more; more = this.continuesUntil(close)) {
      while (this.skipsLongSpace()) await text.pace.rest();
      const key = isArray ? undefined : await this.key(depth);
      const { at: start, line: startLine, recordDepth } = this;
      const namesArray = key !== undefined && text.codeAt(start) === OPEN_ARRAY;
      const unbounded = namesArray && depth === recordDepth && key === layout.unbounded;
      if (namesArray && recordDepth === Infinity && layout.under?.test(key)) this.recordDepth = depth + 2;
      let value = this.value(depth + 1, unbounded);
      if (value instanceof Promise) value = await value;
      this.recordDepth = recordDepth;

      if (depth + 1 === recordDepth && isRecord(value)) this.recordLines.set(value, startLine);
      if (unbounded) limit += this.at - start;
      if (this.at > limit) throw this.tooLong('record', line);
      if (key === undefined) items.push(value);
      else if (++keys > MAX_KEYS) throw tooMany('keys in one object', MAX_KEYS);
      // Assigning to `__proto__` would set the prototype.
      else
        Object.defineProperty(members, key, { value, enumerable: true, writable: true, configurable: true });
      if (text.pace.isDue) await text.pace.rest();
      while (this.skipsLongSpace()) await text.pace.rest();
    }
    return isArray ? items : members;
  }

  private async key(depth: number): Promise<string> {
    if (this.text.codeAt(this.at) !== QUOTE) throw this.invalid('Expected double-quoted property name');
    const key = this.scalar() as string;
    if (depth === 0) this.section = key;
    while (this.skipsLongSpace()) await this.text.pace.rest();
    if (!this.takes(COLON)) throw this.invalid("Expected ':' after property name");
    while (this.skipsLongSpace()) await this.text.pace.rest();
    return key;
  }

  private continuesUntil(close: number): boolean {
    if (this.takes(close)) return false;
    if (!this.takes(COMMA)) throw this.invalid(`Expected ',' or '${String.fromCharCode(close)}'`);
    this.count(1);
    return true;
  }

  private takes(code: number): boolean {
    const found = this.text.codeAt(this.at) === code;
    if (found) this.at++;
    return found;
  }

  /** Moves past white space. True if there is so much that it stopped on the way. */
  private skipsLongSpace(): boolean {
    for (const stop = this.at + MAX_RECORD; this.at < stop; this.at++) {
      const code = this.text.codeAt(this.at);
      if (!isSpace(code)) return false;
      if (code === NEWLINE) this.line++;
    }
    return true;
  }

  private count(values: number): void {
    this.values += values;
    if (this.values > MAX_VALUES) throw tooMany('values', MAX_VALUES);
  }

  private countRecord(): void {
    if (++this.records > MAX_TODOS * 2) throw tooMany('todos');
    pushTo(this.lines, this.section, this.line);
  }

  private invalid(cause: string): BrokenFile {
    return new BrokenFile(this.line, `this is not valid JSON: ${cause}`);
  }

  private tooLong(what: string, line = this.line): BrokenFile {
    return new BrokenFile(line, `this ${what} takes more than 1 MiB of the file`);
  }
}
