import { validateDayOrInstant } from '../../common/time/rfc3339.js';
import { parseRule, parseUntil, type Rule } from '../../shared/recurrence-rule.js';

/** In characters. */
export const MAX_RULE = 500;

const WEEKDAY = /^(MO|TU|WE|TH|FR|SA|SU)$/;
const NUMBERED_WEEKDAY = /^([+-]?(0?[1-9]|[1-4]\d|5[0-3]))?(MO|TU|WE|TH|FR|SA|SU)$/;

const within = (min: number, max: number) => (text: string) =>
  /^\d{1,7}$/.test(text) && Number(text) >= min && Number(text) <= max;
const signed = (max: number) => (text: string) => within(1, max)(text.replace(/^[+-]/, ''));
const each = (isValid: (item: string) => boolean) => (text: string) => text.split(',').every(isValid);

/** The parts of RFC 5545's grammar. */
const PARTS = {
  FREQ: (text) => /^(DAILY|WEEKLY|MONTHLY|YEARLY)$/.test(text),
  INTERVAL: within(1, 9999),
  COUNT: within(1, 9_999_999),
  UNTIL: (text) =>
    !validateDayOrInstant(parseUntil(text).replace(/(T.*\d)$/, '$1Z')) && /^\d{8}(T\d{6}Z?)?$/.test(text),
  BYDAY: each((item) => NUMBERED_WEEKDAY.test(item)),
  BYMONTHDAY: each(signed(31)),
  BYYEARDAY: each(signed(366)),
  BYWEEKNO: each(signed(53)),
  BYMONTH: each(within(1, 12)),
  BYSETPOS: each(signed(366)),
  BYHOUR: within(0, 23),
  BYMINUTE: within(0, 59),
  BYSECOND: within(0, 59),
  WKST: (text) => WEEKDAY.test(text),
} satisfies Record<string, (text: string) => boolean>;

export function normaliseRule(text: string): string {
  return text
    .trim()
    .toUpperCase()
    .replace(/^RRULE:|;$/g, '');
}

/** What is wrong with a rule as it is written, as words that follow the field's name. */
export function validateRule(text: string): string | undefined {
  if (/FREQ=(HOUR|MINUTE|SECOND)LY|BY(HOUR|MINUTE|SECOND)=\d+,/.test(text))
    return 'must not be finer than daily';
  const seen = new Set<string>();
  for (const part of text.split(';')) {
    const [, name = '', value = ''] = /^(\w+)=(.*)$/.exec(part) ?? [];
    if (!Object.hasOwn(PARTS, name)) return 'must be an RFC 5545 rule, such as FREQ=WEEKLY;BYDAY=MO';
    if (seen.has(name)) return `has ${name} twice`;
    if (!PARTS[name as keyof Rule](value)) return `has an invalid ${name}`;
    seen.add(name);
  }
  return validateCombination(parseRule(text));
}

function validateCombination(rule: Rule): string | undefined {
  const { FREQ } = rule;
  if (!FREQ) return 'needs a FREQ';
  if (rule.COUNT && rule.UNTIL) return 'cannot have both COUNT and UNTIL';
  if (FREQ !== 'YEARLY' && (rule.BYYEARDAY ?? rule.BYWEEKNO))
    return 'needs FREQ=YEARLY for BYYEARDAY or BYWEEKNO';
  if (FREQ === 'WEEKLY' && rule.BYMONTHDAY) return 'cannot have BYMONTHDAY with FREQ=WEEKLY';
  if (/\d/.test(rule.BYDAY ?? '') && (FREQ === 'DAILY' || FREQ === 'WEEKLY' || rule.BYWEEKNO)) {
    return 'can number a BYDAY only within a month or a year';
  }
  return undefined;
}
