const CLOCK_TIME = /(\d\d?)(?:[:.](\d\d))? ?(?:([ap])\.?m)?/gi;
/** "At 3" is in the afternoon, and "at 7" in the morning. */
const LAST_AFTERNOON_HOUR = 6;
/** "Tonight at 1" is after midnight. */
const LAST_NIGHT_HOUR = 4;

export type PartOfDay = 'morning' | 'afternoon' | 'evening' | 'night';

/** Parses "3pm", "at 7" or "noon", or the start of "2-3pm". Undefined for an impossible time, such as "25:00". */
export function parseTime(words: string, partOfDay?: PartOfDay): string | undefined {
  const digits = words.replace(/(?:12 )?noon|midday/gi, '12pm').replace(/midnight/gi, '12am');
  const [begin, end] = digits.matchAll(CLOCK_TIME);
  const [, written = '', minute = '00', meridiem] = begin ?? [];
  if (Number(written) > (meridiem ? 12 : 23) || Number(minute) > 59) return undefined;
  const hour = meridiem ? to24Hour(written, meridiem) : guessHour(written, end, partOfDay);
  return `${String(hour).padStart(2, '0')}:${minute}:00.000`;
}

export function isAfterMidnight(time: string): boolean {
  return parseInt(time) <= LAST_NIGHT_HOUR;
}

function to24Hour(written: string, meridiem: string): number {
  return (Number(written) % 12) + (meridiem.toLowerCase() === 'p' ? 12 : 0);
}

function guessHour(written: string, end?: RegExpExecArray, partOfDay?: PartOfDay): number {
  const hour = Number(written);
  if (hour > 12 || written.startsWith('0')) return hour;
  const [, endHour = '', , endMeridiem] = end ?? [];
  if (endMeridiem) {
    const sameHalfOfDay = to24Hour(written, endMeridiem);
    return sameHalfOfDay <= to24Hour(endHour, endMeridiem) ? sameHalfOfDay : (sameHalfOfDay + 12) % 24;
  }
  if (partOfDay === 'night') return to24Hour(written, hour % 12 <= LAST_NIGHT_HOUR ? 'a' : 'p');
  if (partOfDay) return to24Hour(written, partOfDay === 'morning' ? 'a' : 'p');
  return hour <= LAST_AFTERNOON_HOUR ? hour + 12 : hour;
}
