import { LRUCache } from 'lru-cache';
import { RRuleTemporal } from 'rrule-temporal';
import { type Day, dayFault } from '../../common/time/rfc3339.js';
import { formatRule, type Rule } from './rule.js';

/** How many periods are searched before a rule counts as never occurring. Each spans any gap between leap days. */
const HORIZON: Record<string, number> = { DAILY: 3000, WEEKLY: 420, MONTHLY: 500, YEARLY: 50 };

/** A batch or an import asks the same question many times, and a fruitless search is slow. */
const answers = new LRUCache<string, Day>({ max: 2000 });

/**
 * The first day after `after` in the pattern that starts on `start`. Days alone go through the library,
 * so no clock change can disturb it. COUNT, UNTIL and the time of day are left to the caller.
 */
export function nextDay(rule: Rule, start: Day, after: Day): Day | undefined {
  const { COUNT, UNTIL, BYHOUR, BYMINUTE, BYSECOND, ...pattern } = rule;
  const rruleString = `DTSTART:${start.replaceAll('-', '')}T000000Z\nRRULE:${formatRule(clamped(pattern, start))}`;
  const question = `${rruleString} ${after}`;
  const day = answers.get(question) ?? search(rruleString, after, HORIZON[rule.FREQ ?? '']);
  answers.set(question, day);
  return dayFault(day) ? undefined : day;
}

function search(rruleString: string, after: Day, maxIterations?: number): Day {
  try {
    return (
      new RRuleTemporal({ rruleString, maxIterations }).next(new Date(after))?.toPlainDate().toString() ?? ''
    );
  } catch {
    // The library throws when it reaches the horizon.
    return '';
  }
}

/** RFC 5545 skips a month that lacks the start's day. People expect its last day instead. */
export function clamped(rule: Rule, start: Day): Rule {
  const [, month = 0, day = 0] = start.split('-').map(Number);
  const plain = !(
    rule.BYDAY ??
    rule.BYMONTHDAY ??
    rule.BYYEARDAY ??
    rule.BYWEEKNO ??
    rule.BYMONTH ??
    rule.BYSETPOS
  );
  if (!plain || day <= 28) return rule;
  if (rule.FREQ === 'YEARLY' && month === 2) return { ...rule, BYMONTH: '2', BYMONTHDAY: '-1' };
  if (rule.FREQ !== 'MONTHLY') return rule;
  return { ...rule, BYMONTHDAY: [28, 29, 30, 31].filter((last) => last <= day).join(), BYSETPOS: '-1' };
}
