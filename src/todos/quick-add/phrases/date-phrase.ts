import type { ParsedResult } from 'chrono-node';
import { casual } from 'chrono-node/en';
import { type Instant, MINUTE } from '../../../common/time/instant.js';
import { validateDay } from '../../../common/time/rfc3339.js';
import { toWallTime, type WallTime } from '../../../shared/calendar.js';

/** What chrono takes for a date but people seldom mean as one: "sun cream", "for 2 hours", "1/2 cup". */
const UNLIKELY_DATE =
  /^(now|sun|sat|wed|weekend|weekday)\W*$|^(for|within|the|past) |\b\d{1,2}[/.]\d{1,2}\b(?! ?[ap]m)|^[\d\s-]{1,9}$|\bago$|^last /i;

const PART_OF_DAY = /^ in the (morning|afternoon|evening)\b/i;

export interface DatePhrase extends WallTime {
  /** False for a bare time, such as "at 5pm". */
  namesDay: boolean;
  namesYear: boolean;
  start: number;
  end: number;
}

/** Finds the English dates and times in a text. Relative ones count from `at`, in `zone`. */
export function findDates(text: string, zone: string, at: Instant): DatePhrase[] {
  const localNow = toWallTime(at, zone);
  const timezone = Math.round(
    (Date.parse(`${localNow.day}T${localNow.time ?? ''}Z`) - Date.parse(at)) / MINUTE,
  );
  return casual
    .parse(text, { instant: new Date(at), timezone }, { forwardDate: true })
    .filter((result) => isConfident(result, text))
    .map(({ start: parts, index, text: phrase }) => {
      const partOfDay = PART_OF_DAY.exec(text.slice(index + phrase.length))?.[0] ?? '';
      // "At 3" is in the afternoon, unless it is written 03:00.
      const hour = parts.get('hour') ?? 0;
      const isLikelyAfternoon =
        hour >= 1 && hour <= 6 && !parts.isCertain('meridiem') && !/\b0\d:|T0|\d{4}|hour|min/i.test(phrase);
      const isPm = partOfDay ? hour < 12 && !/morning/i.test(partOfDay) : isLikelyAfternoon;
      const twoDigits = (name: 'month' | 'day' | 'hour' | 'minute' | 'second'): string =>
        String(parts.get(name)).padStart(2, '0');
      const hasTime = parts.isCertain('hour');
      const day = `${String(parts.get('year')).padStart(4, '0')}-${twoDigits('month')}-${twoDigits('day')}`;
      const time = hasTime
        ? `${isPm ? hour + 12 : twoDigits('hour')}:${twoDigits('minute')}:00.000`
        : undefined;
      // "3pm EST" and "in 2 hours" name an instant. "In 9 days at 3pm" does not, though chrono gives it an offset.
      const isInstant =
        hasTime &&
        parts.isCertain('timezoneOffset') &&
        !/\b(day|week|month|year)s?\b/i.test(phrase) &&
        !validateDay(day);
      return {
        ...(isInstant ? toWallTime(`${parts.date().toISOString().slice(0, 16)}Z`, zone) : { day, time }),
        namesDay: parts.isCertain('day') || parts.isCertain('weekday'),
        namesYear: parts.isCertain('year'),
        start: index,
        end: index + phrase.length + (hasTime ? partOfDay.length : 0),
      };
    })
    .filter(({ day }) => !validateDay(day));
}

function isConfident({ start, end, index, text: phrase }: ParsedResult, text: string): boolean {
  const isSpecific =
    start.isCertain('day') ||
    start.isCertain('weekday') ||
    start.isCertain('hour') ||
    /^(next|in) (\w+ )?(week|month|year)/i.test(phrase);
  return (
    isSpecific && !end && !UNLIKELY_DATE.test(phrase) && !/^['’]/.test(text.slice(index + phrase.length))
  );
}
