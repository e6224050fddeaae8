import { Temporal } from 'temporal-polyfill';

/** Asking takes a tenth of a millisecond. In lower case, so that there are only so many. */
const known = new Set<string>();

export function isTimeZone(name: string): boolean {
  // Newer runtimes also take offsets such as +01:00, which follow no clock changes.
  if (!/^[a-z][\w+/-]{0,63}$/i.test(name)) return false;
  try {
    // Not Intl, which also takes abbreviations such as PST and IST that Temporal then refuses.
    if (!known.has(name.toLowerCase())) Temporal.Now.zonedDateTimeISO(name);
    known.add(name.toLowerCase());
    return true;
  } catch {
    return false;
  }
}

export function serverTimeZone(): string {
  // With a TZ that it does not know, Node reports no zone at all, or "Etc/Unknown".
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined;
  return zone && isTimeZone(zone) ? zone : 'UTC';
}
