import { isDay } from '../../shared/calendar.js';
import type { Instant } from './instant.js';

const INSTANT_FORM =
  /^(\d{4}-\d\d-\d\d)[Tt ]((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?)([Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)?$/;

/** A date with no time, `2027-03-01`. It means that day wherever the reader is. */
export type Day = string;

export function validateDay(day: string): string | undefined {
  // Date rolls 30 February over into March.
  const exists = isDay(day) && new Date(day).getUTCDate() === Number(day.slice(8));
  if (!exists) return `names ${day}, a date that does not exist`;
  return day < '0001' || day >= '9999' ? 'must be in the years 0001 to 9998' : undefined;
}

export function validateInstant(text: string): string | undefined {
  const [, day, , offset] = INSTANT_FORM.exec(text) ?? [];
  if (!day) return 'must be an RFC 3339 instant, such as 2027-03-01T09:00:00Z';
  return (
    validateDay(day) ?? (offset ? undefined : 'has no offset from UTC; end it with Z or one such as +01:00')
  );
}

export function validateDayOrInstant(text: string): string | undefined {
  if (isDay(text)) return validateDay(text);
  if (INSTANT_FORM.test(text)) return validateInstant(text);
  return 'must be a day such as 2027-03-01, or an RFC 3339 instant such as 2027-03-01T09:00:00Z';
}

/** A valid instant in UTC, to the millisecond. Any other text comes back as it is. */
export function inUtc(text: string): Instant {
  const already = text.length === 24 && text[10] === 'T' && text[19] === '.' && text[23] === 'Z';
  return already || validateInstant(text)
    ? text
    : new Date(text.toUpperCase().replace(' ', 'T')).toISOString();
}
