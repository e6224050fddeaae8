import type { Rule } from '../../../shared/recurrence-rule.js';
import { type Span, toSpan } from '../spans.js';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];
export const NUMBER_WORDS = ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten'];
const UNITS: Record<string, string> = { d: 'DAILY', w: 'WEEKLY', m: 'MONTHLY', y: 'YEARLY', a: 'YEARLY' };
const SHORTEST_MONTH = 28;

const WEEKDAY = '(?:(?:mon|tues|wednes|thurs|fri|satur|sun)days?|mon|tues?|wed|thu(?:rs?)?|fri|sat|sun)\\b';
const WEEKDAYS = `${WEEKDAY}(?:(?:,? and |, ?| ?& ?)${WEEKDAY})*`;
export const MONTH =
  '(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)';
const DIGITS_NTH = '\\d{1,2}(?:st|nd|rd|th)';
const NTH = `(?:${DIGITS_NTH}|${ORDINALS.join('|')}|last)`;
const EVERY = `\\b(?:every|each)(?<strict>!)? (?:(?<count>other|\\d{1,3}|${NUMBER_WORDS.join('|')}) )?`;
const IN_MONTH = `(?:the )?(?<nth>${NTH})(?: (?<days>${WEEKDAY})| day)?(?: of (?:the|each|every) month)?`;
const DATE = '(?<date>\\d{1,2})(?:st|nd|rd|th)?';

const UNPARSED_CONTINUATION = new RegExp(
  `^ ?(?:(?:[-–/]|to|through|and|or) ?(?:the )?(?:${WEEKDAY}|${NTH}\\b)|except\\b)`,
  'i',
);

/** Each phrase's pattern and its base rule. The first match wins, so more specific patterns come first. */
const REPEAT_PATTERNS = (
  [
    [
      `${EVERY}(?:(?:week|work) ?days?|mon(?:day)?(?: ?[-–] ?| to | through )fri(?:day)?)`,
      { FREQ: 'WEEKLY', BYDAY: 'MO,TU,WE,TH,FR' },
    ],
    [`${EVERY}weekends?`, { FREQ: 'WEEKLY', BYDAY: 'SA' }],
    [`${EVERY}(?:weeks? on )?(?<days>${WEEKDAYS})`, { FREQ: 'WEEKLY' }],
    [`${EVERY}(?:year on )?(?<month>${MONTH}) ${DATE}`, { FREQ: 'YEARLY' }],
    [`\\bevery(?<strict>!)? (?:year on )?${DATE} (?:of )?(?<month>${MONTH})`, { FREQ: 'YEARLY' }],
    [
      `${EVERY}(?:months? on )?(?:the )?(?<dates>${DIGITS_NTH}(?:(?:,? and |, ?)${DIGITS_NTH})+)(?! ${WEEKDAY})`,
      { FREQ: 'MONTHLY' },
    ],
    [`${EVERY}months? on ${IN_MONTH}`, { FREQ: 'MONTHLY' }],
    // Not "every second day" or "every 3rd week", which count days and weeks.
    [
      `${EVERY}(?!(?!last|first|1st)\\w+ day\\b(?! of)|second\\b(?! ${WEEKDAY})|\\w+ (?:week|month|year))${IN_MONTH}`,
      { FREQ: 'MONTHLY' },
    ],
    [
      `\\b(?:on )?(?:the )?(?<nth>${NTH})(?: (?<days>${WEEKDAY})| day)? of ${EVERY}months?`,
      { FREQ: 'MONTHLY' },
    ],
    [`${EVERY}(?<unit>day|week|month|year)s?`, {}],
    ['\\bevery(?<strict>!)? quarter', { FREQ: 'MONTHLY', INTERVAL: '3' }],
    [`${EVERY}(?:morning|afternoon|evening|night)`, { FREQ: 'DAILY' }],
    ['\\b(?<unit>daily|weekly|monthly|yearly|annually)', {}],
  ] as [string, Rule][]
).map(([pattern, rule]) => ({ pattern: new RegExp(`(?<!\\w[-/])${pattern}(?![\\w'’])`, 'i'), rule }));

export interface RepeatPhrase extends Span {
  rule: Rule;
  /** True for `every!`, which repeats from the day of completion. */
  fromCompletion: boolean;
  /** The text without the phrase. */
  rest: string;
  /** True if the phrase continues in words that were not understood, so that `rule` is incomplete. */
  partial: boolean;
}

/** Finds an English phrase such as "every other Monday" or "every month on the 1st". */
export function findRepeat(text: string): RepeatPhrase | undefined {
  for (const { pattern, rule } of REPEAT_PATTERNS) {
    const match = pattern.exec(text.toLowerCase().length === text.length ? text.toLowerCase() : text);
    if (!match) continue;
    const parts: Record<string, string | undefined> = match.groups ?? {};
    const [before, after] = [text.slice(0, match.index), text.slice(match.index + match[0].length)];
    return {
      ...toSpan(match),
      rule: { ...rule, ...buildRule(parts) },
      fromCompletion: Boolean(parts.strict),
      rest: before + after,
      partial: UNPARSED_CONTINUATION.test(after),
    };
  }
  return undefined;
}

function buildRule({ unit, count, days, nth, month, date, dates }: Record<string, string | undefined>): Rule {
  const number = (word: string, words: string[]): number => words.indexOf(word) + 1 || parseInt(word);
  const interval = count === 'other' ? 2 : number(count ?? '1', NUMBER_WORDS);
  const position = nth && String(nth === 'last' ? -1 : number(nth, ORDINALS));
  const weekdays = days
    ?.match(new RegExp(`\\b${WEEKDAY}`, 'gi'))
    ?.map((day) => (position ?? '') + day.slice(0, 2).toUpperCase());
  return {
    ...(unit && { FREQ: UNITS[unit.charAt(0).toLowerCase()] }),
    ...(interval !== 1 && { INTERVAL: String(interval) }),
    ...(weekdays ? { BYDAY: weekdays.join() } : position && inEveryMonth([Number(position)])),
    ...(dates && inEveryMonth(dates.match(/\d+/g)?.map(Number) ?? [])),
    ...(month && {
      BYMONTH: String(MONTHS.indexOf(month.slice(0, 3)) + 1),
      BYMONTHDAY: String(Number(date)),
    }),
  };
}

/** RFC 5545 skips a month that lacks the date. People who say "the 30th" expect that month's last day. */
export function inEveryMonth(dates: number[]): Rule {
  const early = [...new Set(dates.filter((date) => date <= SHORTEST_MONTH))];
  const [late, ...later] = dates.filter((date) => date > SHORTEST_MONTH);
  if (!late || late > 31 || later.length > 0) return { BYMONTHDAY: dates.join() };
  if (late === 31) return { BYMONTHDAY: [...early, -1].join() };
  const monthEnds = [28, 29, 30].filter((date) => date <= late && !early.includes(date));
  return {
    BYMONTHDAY: [...early, ...monthEnds].join(),
    BYSETPOS: [...early.map((_, index) => index + 1), -1].join(),
  };
}
