import type { Instant } from '../../../common/time/instant.js';
import { validateDay, validateInstant } from '../../../common/time/rfc3339.js';
import { dayIn, fromWallTime, isDay } from '../../../shared/calendar.js';
import { findDates } from '../../../todos/quick-add/phrases/date-phrase.js';
import type { DateOrder } from '../../transfer.model.js';
import { InvalidFile, quote } from '../file-errors.js';
import type { ReadContext } from '../read-context.js';

const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(.*)$|^(\d{4})(\d\d)(\d\d)((?:T.*)?)$/;
const YEAR_LAST = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)\b(.*)$/;
const TIME =
  /^(?:,? +|T)(\d\d?):?(\d\d)(?::?(\d\d)(?:[.,](\d{1,9}))?)? ?(?:([ap])\.?m\.?)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;

/** A column of times may never repeat itself. */
const MAX_REMEMBERED = 10_000;

const two = (digits = '0'): string => digits.padStart(2, '0');

/** A date spelt year first, with or without a time, as a day or an instant. Nothing if it is spelt otherwise. */
export function readIsoDate(text: string, zone: string, line: number): string | undefined {
  const [, ...parts] = YEAR_FIRST.exec(text) ?? [];
  const [year, month, date, rest = ''] = parts[0] ? parts : parts.slice(4);
  if (!year) return undefined;
  const day = `${year}-${two(month)}-${two(date)}`;
  if (validateDay(day)) throw new InvalidFile(line, `${quote(text)} is a date that does not exist`);
  if (rest === '') return day;

  const [, hour, minute, second, fraction = '0', half, offset] = TIME.exec(rest) ?? [];
  if (!hour) return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const time = `${two(String(hours))}:${two(minute)}:${two(second)}.${fraction}`;
  const given = `${day}T${time}${offset && /\d/.test(offset) ? `${offset.slice(0, 3)}:${two(offset.slice(3).slice(-2))}` : 'Z'}`;
  if (validateInstant(given)) throw new InvalidFile(line, `${quote(text)} is a time that does not exist`);
  return offset ? new Date(given).toISOString() : fromWallTime({ day, time }, zone);
}

/** For a field that needs an instant. A bare day becomes a noon that falls on that day in the zone. */
export function asInstant(moment: string | undefined, zone: string): Instant | undefined {
  if (!moment || !isDay(moment)) return moment;
  const noon = `${moment}T12:00:00.000Z`;
  return dayIn(noon, zone) === moment ? noon : fromWallTime({ day: moment, time: '12:00' }, zone);
}

/** Reads the dates of one column of a table, whose values settle among them whether the day or the month is first. */
export class DateColumn {
  /** Reading words is slow, and a column repeats itself. */
  private readonly known = new Map<string, string | undefined>();

  private constructor(
    readonly order: DateOrder | undefined,
    private readonly context: ReadContext,
  ) {}

  /** Values that do not settle it take the order of `fallback`. */
  static of(values: Iterable<string>, context: ReadContext, fallback?: DateColumn): DateColumn {
    if (context.dateOrder) return new DateColumn(context.dateOrder, context);
    for (const value of values) {
      const [, first, second] = YEAR_LAST.exec(value) ?? [];
      const dayIsFirst = Number(first) > 12;
      if (dayIsFirst !== Number(second) > 12) return new DateColumn(dayIsFirst ? 'dmy' : 'mdy', context);
    }
    return new DateColumn(fallback?.order, context);
  }

  /** A day or an instant, from any spelling that names the year. */
  read(text: string, zone: string, line: number): string | undefined {
    if (text.length > 100) return undefined;
    const key = `${zone} ${text}`;
    if (this.known.size > MAX_REMEMBERED) this.known.clear();
    // A spreadsheet adds midnight to a plain day.
    if (!this.known.has(key))
      this.known.set(
        key,
        this.parse(text.replace(/\s+/g, ' ').replace(/[ T](0?0:00(:00)?|12:00(:00)? AM)$/i, ''), zone, line),
      );
    return this.known.get(key);
  }

  private parse(text: string, zone: string, line: number): string | undefined {
    const [, first, second, year = '', rest = ''] = YEAR_LAST.exec(text) ?? [];
    if (!first) return readIsoDate(text, zone, line) ?? this.inWords(text, zone);
    const order = this.order ?? (Number(first) === Number(second) || Number(first) > 12 ? 'dmy' : undefined);
    if (!order) {
      throw new InvalidFile(
        line,
        `${quote(text)} could have the day or the month first. Set dateOrder (--date-order) to dmy or mdy`,
        'dateOrder',
      );
    }
    const [month, date] = order === 'dmy' ? [second, first] : [first, second];
    const day = `${year.padStart(4, Number(year) < 70 ? '20' : '19')}-${two(month)}-${two(date)}`;
    if (validateDay(day))
      throw new InvalidFile(
        line,
        `${quote(text)} is a date that does not exist in this column's dateOrder, ${order}`,
      );
    return readIsoDate(day + rest, zone, line);
  }

  private inWords(text: string, zone: string): string | undefined {
    const spaced = text
      .replace(/^(\d\d?)-([a-z]{3,9})-(\d\d)\b/i, '$1 $2 20$3')
      .replace(/^(\d\d?)-([a-z]{3,9})-/i, '$1 $2 ');
    const [date] = /\d{4}/.test(spaced) ? findDates(spaced, zone, this.context.at) : [];
    return date?.namesYear && date.namesDay && date.end - date.start === spaced.length
      ? fromWallTime(date, zone)
      : undefined;
  }
}
