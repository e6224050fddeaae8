type RulePart =
  | 'FREQ'
  | 'INTERVAL'
  | 'COUNT'
  | 'UNTIL'
  | 'BYDAY'
  | 'BYMONTHDAY'
  | 'BYYEARDAY'
  | 'BYWEEKNO'
  | 'BYMONTH'
  | 'BYSETPOS'
  | 'BYHOUR'
  | 'BYMINUTE'
  | 'BYSECOND'
  | 'WKST';

/** An RFC 5545 rule: `FREQ=WEEKLY;BYDAY=MO` is `{ FREQ: 'WEEKLY', BYDAY: 'MO' }`. */
export type Rule = Partial<Record<RulePart, string>>;

/** Does not validate. */
export function parseRule(text: string): Rule {
  return Object.fromEntries(text.split(';').map((part) => part.split('='))) as Rule;
}

export function formatRule(rule: Rule): string {
  return Object.entries<string | undefined>(rule)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`))
    .join(';');
}

/** `20270301T090000Z` as `2027-03-01T09:00:00Z`. The time and the Z are each optional. */
export function parseUntil(text: string): string {
  return text.replace(/^(\d{4})(\d\d)(\d\d)/, '$1-$2-$3').replace(/T(\d\d)(\d\d)(\d\d)/, 'T$1:$2:$3');
}
