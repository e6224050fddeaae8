import { isUtf8 } from 'node:buffer';
import { MIB } from '../../../common/http/body.js';
import { withPauses } from '../../../common/time/pauses.js';
import { quote } from '../../../transfer/formats/file-errors.js';
import {
  getPropertyName,
  joinLines,
  type OptionalLine,
  parseProperty,
  type Property,
} from '../../../transfer/formats/icalendar/content-lines.js';
import { DavPreconditionError } from '../http/dav-errors.js';

export const MAX_OBJECT_BYTES = 5 * MIB;
const MAX_LINES = 30_000;
const LINES_PER_CHUNK = 100;
const MAX_DEPTH = 8;
/** How many characters of a line are parsed. It is more than its field holds, and the library is slow on long lists. */
const MAX_PARSED_LENGTH = { description: 400_000, other: 40_000 };
/** In characters. A line's name must end within these, and so must a whole BEGIN or END. */
const MAX_NAME_LENGTH = 400;
/** One quoted value, or a list of them, or an unquoted one. ical.js may take a `;` in a list for the next parameter. */
const PARAMETER_VALUE = /"[^"]{0,4000}"(?:,"[^";]{0,4000}"){0,30}|(?!")[^;:]{0,4000}/;
/**
 * Any other property is kept but not read. The time that ical.js takes grows with the number of parameters, and
 * after a malformed one it looks for more in the value.
 */
const READABLE = new RegExp(`^[\\w.-]+(?:;[\\w-]+=(?:${PARAMETER_VALUE.source})){0,30}:`);
/** After this many characters, further lines with the same name in one component are not parsed. */
const MAX_PARSED_PER_NAME = 100_000;

/** A content line, as it was sent: with its folds and its line break. */
export class ContentLine {
  readonly name: string;
  private parsed?: { property?: Property };

  constructor(readonly raw: string) {
    this.name = getPropertyName(unfold(raw.slice(0, MAX_NAME_LENGTH)));
  }

  get content(): string {
    return unfold(
      this.raw.slice(
        0,
        this.name === 'description' ? MAX_PARSED_LENGTH.description : MAX_PARSED_LENGTH.other,
      ),
    );
  }

  /** Undefined if the line cannot be parsed. */
  get property(): Property | undefined {
    return (this.parsed ??= { property: tryParseProperty(this.content) }).property;
  }
}

/** A component. Whatever is not replaced in it is written out just as it came. */
export class Component {
  constructor(
    readonly name: string,
    private readonly begin: string,
    public items: (ContentLine | Component)[] = [],
    public end = '',
  ) {}

  lines(name: string): ContentLine[] {
    return this.items.filter(
      (item): item is ContentLine => item.name === name && item instanceof ContentLine,
    );
  }

  properties(name: string): Property[] {
    const properties: Property[] = [];
    let read = 0;
    for (const line of this.lines(name)) {
      if (line.property) properties.push(line.property);
      if ((read += line.raw.length) > MAX_PARSED_PER_NAME) break;
    }
    return properties;
  }

  text(name: string): string {
    return this.lines(name)[0]?.property?.values[0]?.trim() ?? '';
  }

  components(name?: string): Component[] {
    return this.items.filter(
      (item): item is Component => item instanceof Component && (!name || item.name === name),
    );
  }

  /** Puts these lines in place of those with this name, or that pass this test. New ones go after the other properties. */
  replace(which: string | ((line: ContentLine) => boolean), ...lines: OptionalLine[]): void {
    const isReplaced = (item: ContentLine | Component): boolean =>
      item instanceof ContentLine && (typeof which === 'string' ? item.name === which : which(item));
    const first = this.items.findIndex(isReplaced);
    const at = first >= 0 ? first : this.items.findLastIndex((item) => item instanceof ContentLine) + 1;
    this.items = this.items.filter((item) => !isReplaced(item));
    this.items.splice(at, 0, ...lines.flatMap((line) => (line ? new ContentLine(this.format([line])) : [])));
  }

  add(...lines: OptionalLine[]): void {
    this.replace(() => false, ...lines);
  }

  /** Puts a component, given by all its lines, before the others. */
  prependComponent(name: string, lines: OptionalLine[]): void {
    this.items.splice(
      this.items.findIndex((item) => item instanceof Component),
      0,
      new Component(name, this.format(lines)),
    );
  }

  /** Puts a component, given by the lines inside it, after all else. */
  appendComponent(name: string, lines: string[]): void {
    const component = new Component(name, this.format([`BEGIN:${name}`]), [], this.format([`END:${name}`]));
    component.add(...lines);
    this.items.push(component);
  }

  remove(components: Component[]): void {
    const removed = new Set<ContentLine | Component>(components);
    this.items = this.items.filter((item) => !removed.has(item));
  }

  clone(): Component {
    return new Component(
      this.name,
      this.begin,
      this.items.map((item) => (item instanceof Component ? item.clone() : item)),
      this.end,
    );
  }

  toString(): string {
    return (
      this.begin +
      this.items.map((item) => (item instanceof Component ? item.toString() : item.raw)).join('') +
      this.end
    );
  }

  /** With the line breaks that the rest of it has. */
  private format(lines: OptionalLine[]): string {
    return this.begin.endsWith('\r\n') ? joinLines(lines) : joinLines(lines).replaceAll('\r\n', '\n');
  }
}

export function invalidDataError(cause: string): DavPreconditionError {
  return new DavPreconditionError('c:valid-calendar-data', `This is not iCalendar: ${cause}.`);
}

export function tooLargeError(what: string): DavPreconditionError {
  return new DavPreconditionError('c:max-resource-size', `A todo may have at most ${what}.`);
}

/** Reads one VCALENDAR. `limit` is in lines. */
export async function parseCalendar(text: string, limit = Infinity): Promise<Component> {
  const document = new Component('', '');
  const open = [document];
  let count = 0;
  for await (const lines of withPauses(splitLines(text))) {
    for (const raw of lines) {
      if (++count > limit) throw tooLargeError(`${limit.toLocaleString('en')} lines`);
      addLine(raw, open);
    }
  }
  const [calendar, another] = document.items;
  if (open.length > 1) throw invalidDataError(`${quote(open.at(-1)?.name ?? '')} has no END`);
  if (!(calendar instanceof Component) || calendar.name !== 'VCALENDAR' || another)
    throw invalidDataError('it must be one VCALENDAR');
  return calendar;
}

/** Reads what a client sent. */
export async function parseRequestBody(bytes: Buffer): Promise<Component> {
  const text = decodeUtf8(bytes) ?? decodeUtf8(rejoinFoldedCharacters(bytes));
  if (text === undefined || text.includes('\0')) throw invalidDataError('it is not text in UTF-8');
  return parseCalendar(removeStrayBreaks(text.trimStart()), MAX_LINES);
}

/**
 * We read past a lone carriage return, and past an empty line before a fold. Other parsers end the line there, so
 * one member's text could show the others' apps components that were never checked.
 */
function removeStrayBreaks(text: string): string {
  return text.replace(/\r+(?!\n)/g, '').replace(/(?<=[^\r\n]\r?\n)[\r\n]+(?=[ \t])/g, '');
}

function decodeUtf8(bytes: Buffer): string | undefined {
  return isUtf8(bytes) ? bytes.toString() : undefined;
}

/** Some programs fold a line in the middle of a character. */
function rejoinFoldedCharacters(bytes: Buffer): Buffer {
  return Buffer.from(bytes.toString('latin1').replace(/\r?\n[ \t](?=[\x80-\xbf])/g, ''), 'latin1');
}

/** Yields the content lines in chunks. An empty line stays with the line before it. */
function* splitLines(text: string): Generator<string[]> {
  const lines: string[] = [];
  const lineEnd = /\n(?![ \t\r\n])|$/g;
  for (let start = 0; start < text.length; start = lineEnd.lastIndex) {
    lineEnd.exec(text);
    lines.push(text.slice(start, lineEnd.lastIndex));
    if (lines.length === LINES_PER_CHUNK) yield lines.splice(0);
  }
  yield lines;
}

function addLine(raw: string, open: Component[]): void {
  const current = open.at(-1) as Component;
  const line = new ContentLine(raw);
  if (line.name !== 'begin' && line.name !== 'end') {
    if (!/^[\w.-]+[;:]/.test(unfold(raw.slice(0, MAX_NAME_LENGTH))) || !raw.includes(':'))
      throw invalidDataError(`${quote(raw)} is not a property`);
    current.items.push(line);
    return;
  }
  const name = /^\w+:([\w-]+)\s*$/.exec(line.content)?.[1]?.toUpperCase();
  if (!name || raw.trimEnd().length > MAX_NAME_LENGTH || (line.name === 'end' && name !== current.name))
    throw invalidDataError(`${quote(raw.trim())} is out of place`);
  if (line.name === 'end') {
    current.end = raw;
    open.pop();
    return;
  }
  const component = new Component(name, raw);
  current.items.push(component);
  if (open.push(component) > MAX_DEPTH + 1) throw invalidDataError('its components are nested too deeply');
}

export function unfold(raw: string): string {
  return raw.replace(/\r?\n[ \t]|[\r\n]/g, '');
}

function tryParseProperty(content: string): Property | undefined {
  try {
    return READABLE.test(content) ? parseProperty(content) : undefined;
  } catch {
    return undefined;
  }
}
