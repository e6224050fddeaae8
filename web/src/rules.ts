const UNITS: Record<string, string> = { DAILY: 'day', WEEKLY: 'week', MONTHLY: 'month', YEARLY: 'year' };
const DAYS: Record<string, string> = {
  MO: 'Mon',
  TU: 'Tue',
  WE: 'Wed',
  TH: 'Thu',
  FR: 'Fri',
  SA: 'Sat',
  SU: 'Sun',
};
const SUFFIXES: Record<string, string> = { one: 'st', two: 'nd', few: 'rd', other: 'th' };

function ordinal(number: string): string {
  return number === '-1'
    ? 'last'
    : number + (SUFFIXES[new Intl.PluralRules('en', { type: 'ordinal' }).select(Number(number))] ?? '');
}

/** A common recurrence rule in words. Any other is shown as it is. */
export function describeRule(rule: string): string {
  const parts = Object.fromEntries(rule.split(';').map((part) => part.split('='))) as Record<
    string,
    string | undefined
  >;
  const { FREQ = '', INTERVAL = '1', BYDAY, BYMONTHDAY, ...others } = parts;
  if (Object.keys(others).length > 0 || (BYDAY && BYMONTHDAY) || /-(?!1(\D|$))/.test(rule)) return rule;
  const every = INTERVAL === '1' ? `Every ${UNITS[FREQ] ?? ''}` : `Every ${INTERVAL} ${UNITS[FREQ] ?? ''}s`;
  const weekdays = BYDAY?.split(',').map(
    (day) => `${day.length > 2 ? `the ${ordinal(day.slice(0, -2))} ` : ''}${DAYS[day.slice(-2)] ?? ''}`,
  );
  const on =
    weekdays ?? BYMONTHDAY?.split(',').map((day) => `the ${ordinal(day)}${day === '-1' ? ' day' : ''}`);
  return on ? `${every} on ${on.join(', ')}` : every;
}
