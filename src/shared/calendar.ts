// Days (`2027-03-01`) and instants (`2027-03-01T09:00:00.000Z`) in time zones. This is built on Intl
// because Temporal still needs a polyfill, which every visitor of the web app would have to download.

const DAY_MS = 86_400_000;
const MAX_CACHED_OFFSETS = 5000;

/** What a calendar and a clock show. `time` is such as `09:00:00.000`, and a whole day has none. */
export interface WallTime {
  day: string;
  time?: string;
}

export function isDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text);
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, -14);
}

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

export function toWallTime(dayOrInstant: string, zone: string): WallTime {
  if (isDay(dayOrInstant)) return { day: dayOrInstant };
  const instant = Date.parse(dayOrInstant);
  const wall = new Date(instant + getOffset(instant, zone)).toISOString();
  return { day: wall.slice(0, -14), time: wall.slice(-13, -1) };
}

/** A day stays a day. A time that the clocks skip moves forward, and of one that they repeat the first is taken. */
export function fromWallTime({ day, time }: WallTime, zone: string): string {
  if (time === undefined) return day;
  const wall = Date.parse(`${day}T${time}Z`);
  const before = getOffset(wall - DAY_MS, zone);
  const after = getOffset(wall + DAY_MS, zone);
  const offset = [before, after].find((each) => getOffset(wall - each, zone) === each) ?? before;
  return new Date(wall - offset).toISOString();
}

export function dayIn(dayOrInstant: string, zone: string): string {
  return toWallTime(dayOrInstant, zone).day;
}

export function startOfDay(day: string, zone: string): string {
  return fromWallTime({ day, time: '00:00' }, zone);
}

/** By zone and UTC day. False marks a day on which the clocks change. */
const dailyOffsets = new Map<string, number | false>();

/** The zone's offset from UTC in milliseconds. Intl is slow, so it is asked about a whole day where it can be. */
function getOffset(instant: number, zone: string): number {
  const midnight = Math.floor(instant / DAY_MS) * DAY_MS;
  const key = `${zone} ${midnight}`;
  let offset = dailyOffsets.get(key);
  if (offset === undefined) {
    const first = lookUpOffset(midnight, zone);
    offset = first === lookUpOffset(midnight + DAY_MS, zone) && first;
    if (dailyOffsets.size >= MAX_CACHED_OFFSETS) dailyOffsets.clear();
    dailyOffsets.set(key, offset);
  }
  return offset === false ? lookUpOffset(instant, zone) : offset;
}

const offsetFormats = new Map<string, Intl.DateTimeFormat>();

function lookUpOffset(instant: number, timeZone: string): number {
  // Intl takes a zone's name in any case, so one zone must not fill the cache with its spellings.
  const key = timeZone.toLowerCase();
  const format =
    offsetFormats.get(key) ?? new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  offsetFormats.set(key, format);
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([+-])(\d\d):(\d\d)(?::(\d\d))?/.exec(format.format(instant)) ?? [];
  const size = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000;
  return sign === '-' ? -size : size;
}
