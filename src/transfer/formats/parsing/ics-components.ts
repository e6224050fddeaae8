import { getErrorMessage } from '../../../common/config/operator-error.js';
import type { Line } from '../../../common/text/lines.js';
import { InvalidFile, quote, tooManyError } from '../file-errors.js';
import { getPropertyName, parseProperty, type Property } from '../icalendar/content-lines.js';
import type { ReadContext } from '../read-context.js';

/** Longer values are attachments. */
const MAX_LINE = 400_000;
/** The library's time for a line grows with its length times their number. */
const MAX_PARAMETERS = 10_000;
/** In one component, beside its comments. */
const MAX_VALUES = 50_000;
/** In characters. The whole history of a real zone takes a tenth of this. */
const MAX_ZONE = 100_000;

export interface Component {
  name: string;
  line: number;
  /** All but plain comments, of which there may be very many. */
  properties: Property[];
  comments: string[];
  valueCount: number;
  hasChildren: boolean;
  /** For a time zone: its length in characters, and the properties of its parts unless it is too long to be one. */
  zone?: { length: number; observances: Property[][] };
}

/**
 * Gives each component of a calendar as it ends, and then the calendar. ical.js reads the properties; its
 * own reader of whole files would hold everything at once, and knows no line numbers.
 */
export function* parseComponents(lines: Iterable<Line>, context: ReadContext): Generator<Component> {
  const open: Component[] = [];
  for (const line of unfoldLines(lines)) {
    const ended = take(line, open, context);
    if (ended) yield ended;
  }
  const unclosed = open.at(-1);
  if (unclosed)
    throw new InvalidFile(
      unclosed.line,
      `this ${unclosed.name.slice(0, 40)} has no END. The file may be cut short`,
    );
}

/** Adds a line to the open components. Gives the one that it ends, unless that is a part of another. */
function take({ line, content }: Line, open: Component[], context: ReadContext): Component | undefined {
  const [, edge, label = ''] = /^(BEGIN|END):([\w-]+)\s*$/i.exec(content) ?? [];
  const [name, current] = [label.toUpperCase(), open.at(-1)];
  if (edge?.length === 5) {
    const zone = name === 'VTIMEZONE' ? { length: 0, observances: [] } : undefined;
    const begun = { name, line, properties: [], comments: [], valueCount: 0, hasChildren: false, zone };
    if (open.push(begun) > 8) throw new InvalidFile(line, 'components are nested too deeply');
  } else if (!current) {
    throw new InvalidFile(line, `expected BEGIN:VCALENDAR, not ${quote(content)}`);
  }
  const zoned = open.find((component) => component.zone);
  if (zoned?.zone && (zoned.zone.length += content.length) > MAX_ZONE) zoned.zone = undefined;
  if (!edge && current) keep(readProperty(content, line), current, context);
  if (edge?.length !== 3 || !current) return undefined;

  if (name !== current.name)
    throw new InvalidFile(line, `expected END:${current.name.slice(0, 40)}, not ${quote(content)}`);
  open.pop();
  const parent = open.at(-1);
  if (!parent || parent.name === 'VCALENDAR') return current;
  parent.hasChildren = true;
  parent.zone?.observances.push(current.properties);
  return undefined;
}

function keep(property: Property, component: Component, context: ReadContext): void {
  const { name, parameters, values } = property;
  if (name === 'comment') {
    context.count('comments', values.length);
    for (const value of values) if (value.trim()) component.comments.push(value);
    if (!parameters.encoding) return;
  }
  component.properties.push(property);
  component.valueCount += Math.max(1, values.length);
  if (component.valueCount > MAX_VALUES) throw tooManyError('values in one component', MAX_VALUES);
}

/** A line that grows too long is cut somewhere past MAX_LINE. */
function* unfoldLines(lines: Iterable<Line>): Generator<Line> {
  let pending: Line | undefined;
  for (const next of lines) {
    const content = next.content.trimStart();
    if (pending && /^[ \t]/.test(next.content)) {
      if (pending.content.length <= MAX_LINE) pending.content += next.content.slice(1);
    } else if (content) {
      if (pending) yield pending;
      pending = { ...next, content };
    }
  }
  if (pending) yield pending;
}

function readProperty(content: string, line: number): Property {
  const name = getPropertyName(content);
  if (content.length > MAX_LINE && name === 'attach')
    return { name, parameters: { encoding: 'BASE64' }, values: [] };
  if (content.length > MAX_LINE || hasTooManyParameters(content))
    throw new InvalidFile(line, `${quote(name)} is too long`);
  try {
    return parseProperty(content);
  } catch (error) {
    throw new InvalidFile(
      line,
      `${quote(content)} is not an iCalendar property: ${quote(getErrorMessage(error))}`,
    );
  }
}

function hasTooManyParameters(content: string): boolean {
  return content.length > MAX_PARAMETERS && (content.match(/;[^;=]*=/g)?.length ?? 0) > MAX_PARAMETERS;
}
