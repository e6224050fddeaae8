import ICAL from 'ical.js';
import { messageOf } from '../../../common/config/operator-error.js';
import { BrokenFile, quoted, type Reading } from '../reading.js';
import { linesOf } from './decode.js';

/** The library would reformat these values, and throw at one that it dislikes. They are kept as written. */
const VERBATIM =
  /^(rrule|exrule|due|dtstart|created|completed|last-modified|recurrence-id|exdate|rdate|duration|trigger|geo)$/;
/** Longer values are attachments. */
const MAX_LINE = 400_000;

export interface Property {
  name: string;
  parameters: Record<string, unknown>;
  values: string[];
}

export interface Component {
  name: string;
  line: number;
  properties: Property[];
  children: Component[];
  /** The unfolded lines of a time zone. */
  source: string[];
}

/**
 * Gives each component of a calendar as it ends, and then the calendar. ical.js reads the properties; its
 * own reader of whole files would hold everything at once, and knows no line numbers.
 */
export async function* componentsOf(text: string, reading: Reading): AsyncGenerator<Component> {
  const open: Component[] = [];
  for (const { line, content } of unfolded(text)) {
    const [, edge, label = ''] = /^(BEGIN|END):([\w-]+)\s*$/i.exec(content) ?? [];
    const [name, current] = [label.toUpperCase(), open.at(-1)];
    if (edge?.length === 5) {
      if (open.push({ name, line, properties: [], children: [], source: [] }) > 8)
        throw new BrokenFile(line, 'components are nested too deeply');
    } else if (!current) {
      throw new BrokenFile(line, `expected BEGIN:VCALENDAR, not ${quoted(content)}`);
    }
    open.find((component) => component.name === 'VTIMEZONE')?.source.push(content);
    if (!edge) current?.properties.push(propertyOf(content, line));
    if (edge?.length !== 3 || !current) continue;

    if (name !== current.name)
      throw new BrokenFile(line, `expected END:${current.name.slice(0, 40)}, not ${quoted(content)}`);
    open.pop();
    if (open.length === 0 || open.at(-1)?.name === 'VCALENDAR') yield current;
    else open.at(-1)?.children.push(current);
    await reading.breathe();
  }
  const unclosed = open.at(-1);
  if (unclosed)
    throw new BrokenFile(
      unclosed.line,
      `this ${unclosed.name.slice(0, 40)} has no END. The file may be cut short`,
    );
}

function* unfolded(text: string): Generator<{ line: number; content: string }> {
  let pending: { line: number; content: string } | undefined;
  for (const next of linesOf(text)) {
    if (pending && /^[ \t]/.test(next.content)) pending.content += next.content.slice(1);
    else if (next.content.trim()) {
      if (pending) yield pending;
      pending = { line: next.line, content: next.content.replace(/^[\s\ufeff]+/, '') };
    }
  }
  if (pending) yield pending;
}

function propertyOf(content: string, line: number): Property {
  const name = /^[\w.-]*/.exec(content)?.[0].toLowerCase() ?? '';
  if (content.length > MAX_LINE && name === 'attach')
    return { name, parameters: { encoding: 'BASE64' }, values: [] };
  if (content.length > MAX_LINE) throw new BrokenFile(line, `${quoted(name)} is too long`);
  try {
    const verbatim = VERBATIM.test(name);
    const renamed = verbatim ? `X-${content.replace(/;VALUE=[\w-]+/i, '')}` : content;
    const [, parameters, , ...values] = ICAL.parse.property(renamed) as [
      string,
      Property['parameters'],
      string,
      ...unknown[],
    ];
    return { name, parameters, values: values.map(String) };
  } catch (error) {
    throw new BrokenFile(
      line,
      `${quoted(content)} is not an iCalendar property: ${quoted(messageOf(error))}`,
    );
  }
}
