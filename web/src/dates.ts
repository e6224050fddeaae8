const DAY = 86_400_000;
const formatters = new Map<string, Intl.DateTimeFormat>();
const wallTimes = new Map<string, string>();

/** Making one takes far longer than using it. */
function getFormatter(options: Intl.DateTimeFormatOptions, locale?: string): Intl.DateTimeFormat {
  const key = JSON.stringify([options, locale]);
  const formatter = formatters.get(key) ?? new Intl.DateTimeFormat(locale, options);
  formatters.set(key, formatter);
  return formatter;
}

/** `2027-03-01 09:00` in a zone. */
function wallTime(instant: string, timeZone: string): string {
  const known = wallTimes.get(timeZone + instant);
  if (known) return known;
  const clock = getFormatter({ timeZone, dateStyle: 'short', timeStyle: 'short' }, 'sv');
  const wall = clock.format(new Date(instant)).padStart(16, '0');
  if (wallTimes.size > 50_000) wallTimes.clear();
  wallTimes.set(timeZone + instant, wall);
  return wall;
}

/** The day and time of a due date in a zone. A whole day has no time. */
export function toDayAndTime(due: string, zone: string): { day: string; time: string } {
  const [day = '', time = ''] = (due.length === 10 ? due : wallTime(due, zone)).split(' ');
  return { day, time };
}

export function fromDayAndTime(day: string, time: string, zone: string): string {
  if (!time) return day;
  const wanted = Date.parse(`${day}T${time}Z`);
  const corrected = (guess: number): number =>
    guess + wanted - Date.parse(`${wallTime(new Date(guess).toISOString(), zone).replace(' ', 'T')}Z`);
  // Twice, since the first guess may lie on the other side of a clock change.
  return new Date(corrected(corrected(wanted))).toISOString();
}

export function todayIn(zone: string): string {
  return toDayAndTime(`${new Date().toISOString().slice(0, 16)}Z`, zone).day;
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY).toISOString().slice(0, 10);
}

export function formatDay(day: string, options: Intl.DateTimeFormatOptions): string {
  return getFormatter({ ...options, timeZone: 'UTC' }).format(new Date(day));
}

export function formatRelativeDay(day: string, today: string): string {
  const ahead = (Date.parse(day) - Date.parse(today)) / DAY;
  if (Math.abs(ahead) <= 1) return ['Yesterday', 'Today', 'Tomorrow'][ahead + 1] ?? '';
  if (ahead > 0 && ahead < 7) return formatDay(day, { weekday: 'long' });
  return formatDay(day, {
    day: 'numeric',
    month: 'short',
    year: day.slice(0, 4) === today.slice(0, 4) ? undefined : 'numeric',
  });
}

export function formatTime(instant: string, timeZone: string): string {
  return getFormatter({ timeZone, hour: 'numeric', minute: '2-digit' }).format(new Date(instant));
}

export function formatDayOrInstant(moment: string, zone: string): string {
  const { day, time } = toDayAndTime(moment, zone);
  return `${formatRelativeDay(day, todayIn(zone))}${time && ` ${formatTime(moment, zone)}`}`;
}

/** The Monday after. */
export function nextMonday(today: string): string {
  return addDays(today, 7 - weekdayIndex(today));
}

/** Monday is 0. */
export function weekdayIndex(day: string): number {
  return (new Date(day).getUTCDay() + 6) % 7;
}

/** A date box gives years such as 0002 while 2027 is being typed. */
export function isFullyTypedDay(typed: string): boolean {
  return typed.length === 10 && typed >= '1000';
}

/** Nothing if the browser does not know. */
export function deviceZone(): string | undefined {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return timeZone === 'Etc/Unknown' ? undefined : timeZone;
}

export function formatZone(zone: string): string {
  return zone.replace(/.*\//, '').replaceAll('_', ' ');
}

/** Whether two zones show the same time all year, as two names for one zone do. */
export function haveSameOffsets(a: string, b: string): boolean {
  if (a === b) return true;
  const weeks = Array.from({ length: 52 }, (_, week) => `${addDays(todayIn('UTC'), week * 7)}T12:00Z`);
  return weeks.every((instant) => wallTime(instant, a) === wallTime(instant, b));
}
