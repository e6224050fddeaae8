const DAY = 86_400_000;
const clocks = new Map<string, Intl.DateTimeFormat>();
const wallTimes = new Map<string, string>();

/** `2027-03-01 09:00` in a zone. */
function wallTime(instant: string, timeZone: string): string {
  const clock =
    clocks.get(timeZone) ??
    new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  const wall = wallTimes.get(timeZone + instant) ?? clock.format(new Date(instant)).padStart(16, '0');
  clocks.set(timeZone, clock);
  if (wallTimes.size > 50_000) wallTimes.clear();
  wallTimes.set(timeZone + instant, wall);
  return wall;
}

/** The day and time of a due date in a zone. A whole day has no time. */
export function partsOf(due: string, zone: string): { day: string; time: string } {
  const [day = '', time = ''] = (due.length === 10 ? due : wallTime(due, zone)).split(' ');
  return { day, time };
}

export function dueOf(day: string, time: string, zone: string): string {
  if (!time) return day;
  const wanted = Date.parse(`${day}T${time}Z`);
  const corrected = (guess: number): number =>
    guess + wanted - Date.parse(`${wallTime(new Date(guess).toISOString(), zone).replace(' ', 'T')}Z`);
  // Twice, since the first guess may lie on the other side of a clock change.
  return new Date(corrected(corrected(wanted))).toISOString();
}

export function todayIn(zone: string): string {
  return partsOf(`${new Date().toISOString().slice(0, 16)}Z`, zone).day;
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY).toISOString().slice(0, 10);
}

export function formatDay(day: string, options: Intl.DateTimeFormatOptions): string {
  return new Date(day).toLocaleDateString(undefined, { ...options, timeZone: 'UTC' });
}

export function nameOfDay(day: string, today: string): string {
  const ahead = (Date.parse(day) - Date.parse(today)) / DAY;
  if (Math.abs(ahead) <= 1) return ['Yesterday', 'Today', 'Tomorrow'][ahead + 1] ?? '';
  if (ahead > 0 && ahead < 7) return formatDay(day, { weekday: 'long' });
  return formatDay(day, {
    day: 'numeric',
    month: 'short',
    year: day.slice(0, 4) === today.slice(0, 4) ? undefined : 'numeric',
  });
}

export function nameOfTime(instant: string, timeZone: string): string {
  return new Date(instant).toLocaleTimeString(undefined, { timeZone, hour: 'numeric', minute: '2-digit' });
}

export function nameOfMoment(moment: string, zone: string): string {
  const { day, time } = partsOf(moment, zone);
  return `${nameOfDay(day, todayIn(zone))}${time && ` ${nameOfTime(moment, zone)}`}`;
}
