import { isUtf8 } from 'node:buffer';
import { MIB } from '../../../common/http/body.js';
import { Pace } from '../../../common/time/pace.js';
import {
  join,
  nameOf,
  parseProperty,
  type Property,
  type Written,
} from '../../../transfer/formats/icalendar/content-lines.js';
import { quoted } from '../../../transfer/formats/reading.js';
import { Unmet } from '../http/refusal.js';

export const MAX_OBJECT = 5 * MIB;
const MAX_LINES = 30_000;
const MAX_LEVELS = 8;
/** In characters. So much of a line holds more than its field can. The library is slow at a long list of values. */
const READ = { description: 400_000, other: 40_000 };
/** A property with more parameters than this is kept but not read, since the time for it grows with their number. */
const READABLE = /^[\w.-]+(?:;(?:"[^"]{0,4000}"|[^";:]){0,4000}){0,30}:/;
/** In characters: no further line of one name is read, in one component. */
const MAX_READ = 100_000;

/** A content line, as it was sent: with its folds and its line break. */
export class RawLine {
  readonly name: string;
  private parsed?: { property?: Property };

  constructor(readonly raw: string) {
    this.name = nameOf(unfolded(raw.slice(0, 400)));
  }

  get content(): string {
    return unfolded(this.raw.slice(0, this.name === 'description' ? READ.description : READ.other));
  }

  /** Nothing, if it cannot be read. */
  get property(): Property | undefined {
    return (this.parsed ??= { property: leniently(this.content) }).property;
  }
}

/** A component. Whatever is not replaced in it is written out just as it came. */
export class Part {
  constructor(
    readonly name: string,
    private readonly begin: string,
    public items: (RawLine | Part)[] = [],
    public end = '',
  ) {}

  lines(name: string): RawLine[] {
    return this.items.filter((item): item is RawLine => item.name === name && item instanceof RawLine);
  }

  properties(name: string): Property[] {
    const properties: Property[] = [];
    let read = 0;
    for (const line of this.lines(name)) {
      if (line.property) properties.push(line.property);
      if ((read += line.raw.length) > MAX_READ) break;
    }
    return properties;
  }

  text(name: string): string {
    return this.lines(name)[0]?.property?.values[0]?.trim() ?? '';
  }

  parts(name?: string): Part[] {
    return this.items.filter((item): item is Part => item instanceof Part && (!name || item.name === name));
  }

  /** Puts these lines in place of those with this name, or that pass this test. New ones go after the other properties. */
  replace(which: string | ((line: RawLine) => boolean), ...lines: Written[]): void {
    const goes = (item: RawLine | Part): boolean =>
      item instanceof RawLine && (typeof which === 'string' ? item.name === which : which(item));
    const first = this.items.findIndex(goes);
    const at = first >= 0 ? first : this.items.findLastIndex((item) => item instanceof RawLine) + 1;
    this.items = this.items.filter((item) => !goes(item));
    this.items.splice(at, 0, ...lines.flatMap((line) => (line ? new RawLine(this.written([line])) : [])));
  }

  add(...lines: Written[]): void {
    this.replace(() => false, ...lines);
  }

  /** Puts a component, given by all its lines, before the others. */
  addPart(name: string, lines: Written[]): void {
    this.items.splice(
      this.items.findIndex((item) => item instanceof Part),
      0,
      new Part(name, this.written(lines)),
    );
  }

  remove(parts: Part[]): void {
    const going = new Set<RawLine | Part>(parts);
    this.items = this.items.filter((item) => !going.has(item));
  }

  clone(): Part {
    return new Part(
      this.name,
      this.begin,
      this.items.map((item) => (item instanceof Part ? item.clone() : item)),
      this.end,
    );
  }

  toString(): string {
    return (
      this.begin +
      this.items.map((item) => (item instanceof Part ? item.toString() : item.raw)).join('') +
      this.end
    );
  }

  /** With the line breaks that the rest of it has. */
  private written(lines: Written[]): string {
    return this.begin.endsWith('\r\n') ? join(lines) : join(lines).replaceAll('\r\n', '\n');
  }
}

export function invalidData(cause: string): Unmet {
  return new Unmet('c:valid-calendar-data', `This is not iCalendar: ${cause}.`);
}

export function tooLarge(what: string): Unmet {
  return new Unmet('c:max-resource-size', `A todo may have at most ${what}.`);
}

/** Reads one VCALENDAR. `limit` is in lines. */
export async function parseCalendar(text: string, limit = Infinity): Promise<Part> {
  const document = new Part('', '');
  const open = [document];
  const pace = new Pace();
  let count = 0;
  for (const raw of rawLinesOf(text)) {
    if (++count > limit) throw tooLarge(`${limit.toLocaleString('en')} lines`);
    take(raw, open);
    if (pace.isDue) await pace.rest();
  }
  const [calendar, another] = document.items;
  if (open.length > 1) throw invalidData(`${quoted(open.at(-1)?.name ?? '')} has no END`);
  if (!(calendar instanceof Part) || calendar.name !== 'VCALENDAR' || another)
    throw invalidData('it must be one VCALENDAR');
  return calendar;
}

/** Reads what a client sent. */
export async function parseSent(bytes: Buffer): Promise<Part> {
  const text = decoded(bytes) ?? decoded(withWholeCharacters(bytes));
  if (text === undefined || text.includes('\0')) throw invalidData('it is not text in UTF-8');
  return parseCalendar(text.trimStart(), MAX_LINES);
}

function decoded(bytes: Buffer): string | undefined {
  return isUtf8(bytes) ? bytes.toString() : undefined;
}

/** Some programs fold a line in the middle of a character. */
function withWholeCharacters(bytes: Buffer): Buffer {
  return Buffer.from(bytes.toString('latin1').replace(/\r?\n[ \t](?=[\x80-\xbf])/g, ''), 'latin1');
}

/** An empty line goes with the one before it. */
function* rawLinesOf(text: string): Generator<string> {
  const lineEnd = /\n(?![ \t\r\n])|$/g;
  for (let start = 0; start < text.length; start = lineEnd.lastIndex) {
    lineEnd.exec(text);
    yield text.slice(start, lineEnd.lastIndex);
  }
}

function take(raw: string, open: Part[]): void {
  const current = open.at(-1) as Part;
  const line = new RawLine(raw);
  if (line.name !== 'begin' && line.name !== 'end') {
    if (!/^[\w.-]+[;:]/.test(unfolded(raw.slice(0, 400))) || !raw.includes(':'))
      throw invalidData(`${quoted(raw)} is not a property`);
    current.items.push(line);
    return;
  }
  const name = /^\w+:([\w-]+)\s*$/.exec(line.content)?.[1]?.toUpperCase();
  if (!name || (line.name === 'end' && name !== current.name))
    throw invalidData(`${quoted(raw.trim())} is out of place`);
  if (line.name === 'end') {
    current.end = raw;
    open.pop();
    return;
  }
  const part = new Part(name, raw);
  current.items.push(part);
  if (open.push(part) > MAX_LEVELS + 1) throw invalidData('its components are nested too deeply');
}

function unfolded(raw: string): string {
  return raw.replace(/\r?\n[ \t]|[\r\n]/g, '');
}

function leniently(content: string): Property | undefined {
  try {
    return READABLE.test(content) ? parseProperty(content) : undefined;
  } catch {
    return undefined;
  }
}
