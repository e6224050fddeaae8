import { DAY, SECOND } from '../../../common/time/instant.js';
import { validateDayOrInstant } from '../../../common/time/rfc3339.js';
import { parseRule, parseUntil, type Rule } from '../../../shared/recurrence-rule.js';
import { nextDay } from '../../../todos/recurrence/next-day.js';
import { normaliseRule, validateRule } from '../../../todos/recurrence/rule.js';
import type { Property } from '../icalendar/content-lines.js';

const MAX_RULES = 8;
/** A rule made of these parts has a date in every year, so finding it is quick. */
const RULE_PART = /^(FREQ=YEARLY|INTERVAL=1|BYMONTH=\d+|BYDAY=(-1|\+?[1-4])\w\w|UNTIL=\w+|WKST=\w\w)$/;

/** In milliseconds. `at` is the time on the clock before the change, as if in UTC. */
interface ClockChange {
  at: number;
  from: number;
  to: number;
}

interface YearlyChange {
  first: ClockChange;
  rule: Rule;
  until: number;
}

/**
 * A time zone as a VTIMEZONE defines it. The class for this in ical.js lists every date of a rule, and with some
 * rules never ends. This looks only at the year that is asked for and the one before.
 */
export class DefinedZone {
  private readonly listed: ClockChange[] = [];
  private readonly yearly: YearlyChange[] = [];
  private readonly changesByYear = new Map<number, ClockChange[]>();

  /** Takes the properties of each STANDARD and DAYLIGHT. Returns undefined unless all of them can be followed. */
  static read(observances: Property[][]): DefinedZone | undefined {
    const zone = new DefinedZone();
    if (observances.length === 0 || !observances.every((properties) => zone.add(properties)))
      return undefined;
    zone.listed.sort((a, b) => a.at - b.at);
    return zone;
  }

  /** The offset from UTC at a wall-clock time, which is given as if in UTC. Both are in milliseconds. */
  getOffset(wall: number): number {
    const hasBegun = ({ at, from, to }: ClockChange): boolean => at + Math.min(0, to - from) <= wall;
    const year = new Date(wall).getUTCFullYear();
    const yearly = [year - 1, year].flatMap((each) => this.getYearlyChanges(each)).filter(hasBegun);
    const [latest] = [this.listed.findLast(hasBegun) ?? [], yearly].flat().sort((a, b) => b.at - a.at);
    return latest?.to ?? this.listed[0]?.from ?? 0;
  }

  private add(properties: Property[]): boolean {
    const getValues = (name: string): string[] =>
      properties.flatMap((property) => (property.name === name ? property.values : []));
    const first = {
      at: parseTime(getValues('dtstart')[0]),
      from: parseOffset(getValues('tzoffsetfrom')[0]),
      to: parseOffset(getValues('tzoffsetto')[0]),
    };
    if (Object.values(first).some(Number.isNaN)) return false;
    this.listed.push(first);
    for (const text of getValues('rdate').flatMap((value) => value.split(','))) {
      const at = parseOnset(text, first);
      if (!Number.isNaN(at)) this.listed.push({ ...first, at });
    }
    return getValues('rrule').every((text) => this.addRule(normaliseRule(text), first));
  }

  private addRule(text: string, first: ClockChange): boolean {
    if (!text.split(';').every((part) => RULE_PART.test(part)) || validateRule(text)) return false;
    const rule = parseRule(text);
    const yearly = { first, rule, until: rule.UNTIL ? parseOnset(rule.UNTIL, first) : Infinity };
    // A zone may stay on the offset that an ended rule left it with.
    const endYear = new Date(yearly.until).getUTCFullYear();
    if (rule.UNTIL) this.listed.push(...[endYear - 1, endYear].flatMap((year) => findChange(yearly, year)));
    return this.yearly.push(yearly) <= MAX_RULES;
  }

  private getYearlyChanges(year: number): ClockChange[] {
    const changes = this.changesByYear.get(year) ?? this.yearly.flatMap((yearly) => findChange(yearly, year));
    this.changesByYear.set(year, changes);
    return changes;
  }
}

/** The rule's change in this year, if it has one. */
function findChange({ first, rule, until }: YearlyChange, year: number): ClockChange[] {
  const start = new Date(first.at);
  if (year <= 1 || year < start.getUTCFullYear()) return [];
  const day = nextDay(rule, start.toISOString().slice(0, 10), `${String(year - 1).padStart(4, '0')}-12-31`);
  const at = Date.parse(day ?? '') + getTimeOfDay(first.at);
  return at <= until ? [{ ...first, at }] : [];
}

/** An RDATE or an UNTIL, which may also be a day or a time in UTC. */
function parseOnset(text: string, { at, from }: ClockChange): number {
  if (!text.includes('T')) return parseTime(text) + getTimeOfDay(at);
  return parseTime(text) + (text.endsWith('Z') ? from : 0);
}

function parseTime(text = ''): number {
  const moment = parseUntil(text.trim()).replace(/(T\d\d:\d\d:\d\d)$/, '$1Z');
  return validateDayOrInstant(moment) ? NaN : Date.parse(moment);
}

function parseOffset(text = ''): number {
  const [, sign, hours, minutes] = /^([+-])(\d\d):?(\d\d)/.exec(text) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60 * SECOND;
}

function getTimeOfDay(time: number): number {
  return ((time % DAY) + DAY) % DAY;
}
