import ICAL from 'ical.js';

/** The library would reformat these values, and throw at one that it dislikes. They are kept as written. */
const VERBATIM =
  /^(rrule|exrule|due|dtstart|created|completed|last-modified|recurrence-id|exdate|rdate|duration|trigger|geo)$/;

export interface Property {
  /** In lower case, as are the names of the parameters. */
  name: string;
  parameters: Record<string, unknown>;
  values: string[];
}

/** A line to write, unfolded, or nothing. */
export type OptionalLine = string | false | null;

export function getPropertyName(line: string): string {
  return /^[\w.-]*/.exec(line)?.[0].toLowerCase() ?? '';
}

/** Throws if the unfolded line is not a property. */
export function parseProperty(line: string): Property {
  const name = getPropertyName(line);
  const renamed = VERBATIM.test(name) ? `X-${line.replace(/;VALUE=[\w-]+/i, '')}` : line;
  const [, parameters, , ...values] = ICAL.parse.property(renamed) as [
    string,
    Property['parameters'],
    string,
    ...unknown[],
  ];
  return { name, parameters, values: values.map(String) };
}

/** A day or an instant, as iCalendar spells it. */
export function formatIcsDate(moment: string): string {
  return moment.replace(/[-:]|\.\d+/g, '');
}

/** Not ical.js's, which lets a carriage return through. */
export function escapeText(text: string): string {
  return text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n|[\r\n\u0085\u2028\u2029]/g, '\\n')
    .replace(/(?!\t)\p{Cc}/gu, ' ');
}

export function joinLines(lines: OptionalLine[]): string {
  return lines.map((line) => (line ? `${foldLine(line)}\r\n` : '')).join('');
}

/** To 75 bytes a line, and never within a character. */
function foldLine(line: string): string {
  if (Buffer.byteLength(line) <= 75) return line;
  let [result, width] = ['', 0];
  for (const character of line) {
    const size = Buffer.byteLength(character);
    if (width + size > 75) [result, width] = [`${result}\r\n `, 1];
    result += character;
    width += size;
  }
  return result;
}
