import { formatRule, parseRule, parseUntil, type Rule } from '../../../src/shared/recurrence-rule';
import { formatDay, weekdayIndex } from '../dates';

export const FREQUENCY_UNITS: Record<string, string> = {
  DAILY: 'day',
  WEEKLY: 'week',
  MONTHLY: 'month',
  YEARLY: 'year',
};
export const WEEKDAY_NAMES: Record<string, string> = {
  MO: 'Mon',
  TU: 'Tue',
  WE: 'Wed',
  TH: 'Thu',
  FR: 'Fri',
  SA: 'Sat',
  SU: 'Sun',
};
const ORDINAL_SUFFIXES: Record<string, string> = { one: 'st', two: 'nd', few: 'rd', other: 'th' };

/** Leaves out the parts that are empty or at their default. */
export function formatShortRule(rule: Rule): string {
  const parts = Object.entries(rule).filter(([name, value]) => value && `${name}=${value}` !== 'INTERVAL=1');
  return formatRule(Object.fromEntries(parts));
}

export function getLastDay({ UNTIL }: Rule): string | undefined {
  return UNTIL && parseUntil(UNTIL).split('T')[0];
}

function ordinal(number: string): string {
  if (number === '-1') return 'last';
  return (
    number + (ORDINAL_SUFFIXES[new Intl.PluralRules('en', { type: 'ordinal' }).select(Number(number))] ?? '')
  );
}

/** The days that a rule picks, such as "on the 2nd Tue". Undefined for a pattern too rare to have a wording. */
export function describeDays({
  FREQ,
  INTERVAL,
  COUNT,
  UNTIL,
  WKST,
  BYDAY,
  BYMONTHDAY,
  ...others
}: Rule): string | undefined {
  const isRare =
    Object.values(others).some(Boolean) ||
    (BYDAY && BYMONTHDAY) ||
    /-(?!1(\D|$))/.test(BYDAY ?? BYMONTHDAY ?? '');
  if (isRare) return undefined;
  if (BYDAY === 'MO,TU,WE,TH,FR') return 'on weekdays';
  const days =
    BYDAY?.split(',').map(
      (day) =>
        `${day.length > 2 ? `the ${ordinal(day.slice(0, -2))} ` : ''}${WEEKDAY_NAMES[day.slice(-2)] ?? ''}`,
    ) ?? BYMONTHDAY?.split(',').map((day) => `the ${ordinal(day)}${day === '-1' ? ' day' : ''}`);
  return days ? `on ${days.join(', ')}` : '';
}

export function describeRecurrence(text: string): string {
  const rule = parseRule(text);
  const { FREQ = '', INTERVAL = '1', COUNT } = rule;
  const [unit = '', lastDay] = [FREQUENCY_UNITS[FREQ], getLastDay(rule)];
  return [
    INTERVAL === '1' ? `Every ${unit}` : `Every ${INTERVAL} ${unit}s`,
    describeDays(rule) ?? 'on set days',
    COUNT && `for ${COUNT} times`,
    lastDay && `until ${formatDay(lastDay, { dateStyle: 'medium' })}`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function weekdayCode(day: string): string {
  return Object.keys(WEEKDAY_NAMES)[weekdayIndex(day)] ?? '';
}

/** The ways to repeat monthly from a day, besides on its date. */
export function monthlyPatterns(day: string): Rule[] {
  const week = Math.min(4, Math.ceil(Number(day.slice(8)) / 7));
  return [
    { BYDAY: `${week}${weekdayCode(day)}` },
    { BYDAY: `-1${weekdayCode(day)}` },
    { BYMONTHDAY: '1' },
    { BYMONTHDAY: '-1' },
  ];
}
