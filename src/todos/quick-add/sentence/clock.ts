const READING = /(\d\d?)(?:[:.](\d\d))? ?(?:([ap])\.?m)?/gi;
/** "At 3" is in the afternoon, and "at 7" in the morning. */
const LAST_AFTERNOON_HOUR = 6;
/** "Tonight at 1" is after midnight. */
const LAST_SMALL_HOUR = 4;

export type PartOfDay = 'morning' | 'afternoon' | 'evening' | 'night';

/** The time that "3pm", "at 7" or "noon" names, or at which "2-3pm" begins. Nothing, if no clock shows it. */
export function timeOf(words: string, partOfDay?: PartOfDay): string | undefined {
  const digits = words.replace(/(?:12 )?noon|midday/gi, '12pm').replace(/midnight/gi, '12am');
  const [begin, end] = digits.matchAll(READING);
  const [, written = '', minute = '00', meridiem] = begin ?? [];
  if (Number(written) > (meridiem ? 12 : 23) || Number(minute) > 59) return undefined;
  const hour = meridiem ? hourOf(written, meridiem) : likelyHour(written, end, partOfDay);
  return `${String(hour).padStart(2, '0')}:${minute}:00.000`;
}

export function isInSmallHours(time: string): boolean {
  return parseInt(time) <= LAST_SMALL_HOUR;
}

function hourOf(written: string, meridiem: string): number {
  return (Number(written) % 12) + (meridiem.toLowerCase() === 'p' ? 12 : 0);
}

function likelyHour(written: string, end?: RegExpExecArray, partOfDay?: PartOfDay): number {
  const hour = Number(written);
  if (hour > 12 || written.startsWith('0')) return hour;
  const [, endHour = '', , endMeridiem] = end ?? [];
  if (endMeridiem) {
    const alike = hourOf(written, endMeridiem);
    return alike <= hourOf(endHour, endMeridiem) ? alike : (alike + 12) % 24;
  }
  if (partOfDay === 'night') return hourOf(written, hour % 12 <= LAST_SMALL_HOUR ? 'a' : 'p');
  if (partOfDay) return hourOf(written, partOfDay === 'morning' ? 'a' : 'p');
  return hour <= LAST_AFTERNOON_HOUR ? hour + 12 : hour;
}
