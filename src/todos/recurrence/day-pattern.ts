import type { Rule } from '../../shared/recurrence-rule.js';
import { type DayNumber, getMonth, getWeekday, type Month, type Span, WEEKDAYS } from './periods.js';

/** Places in a row of things, counted from 1 at its start or from -1 at its end. */
class Places {
  private readonly places: Set<number>;

  constructor(list: string) {
    this.places = new Set(list.split(',').map(Number));
  }

  has(index: number, length: number): boolean {
    return this.places.has(index + 1) || this.places.has(index - length);
  }

  hasDay(day: DayNumber, { first, length }: Span): boolean {
    return this.has(day - first, length);
  }

  /** For the second Monday of a month, say, or any day of the second week of a year. */
  hasWeek(day: DayNumber, { first, length }: Span): boolean {
    const weeksBefore = Math.floor((day - first) / 7);
    const weeksAfter = Math.floor((first + length - 1 - day) / 7);
    return this.has(weeksBefore, weeksBefore + 1 + weeksAfter);
  }
}

const EVERY = 'every';

/** Which days of a period a rule's BY parts choose: RFC 5545, section 3.3.10. */
export class DayPattern {
  private readonly months?: Places;
  private readonly weeks?: Places;
  private readonly yearDays?: Places;
  private readonly monthDays?: Places;
  private readonly positions?: Places;
  /** For each day of the week, which of them count. */
  private readonly weekdays: (Places | typeof EVERY | undefined)[];
  private readonly numbersWithinMonth: boolean;

  constructor(rule: Rule) {
    const places = (list?: string): Places | undefined => (list ? new Places(list) : undefined);
    this.months = places(rule.BYMONTH);
    this.weeks = places(rule.BYWEEKNO);
    this.yearDays = places(rule.BYYEARDAY);
    this.monthDays = places(rule.BYMONTHDAY);
    this.positions = places(rule.BYSETPOS);
    this.numbersWithinMonth = rule.FREQ === 'MONTHLY' || rule.BYMONTH !== undefined;

    const items = rule.BYDAY?.split(',') ?? WEEKDAYS;
    this.weekdays = WEEKDAYS.map((weekday) => {
      if (items.includes(weekday)) return EVERY;
      const numbered = items.filter((item) => item.endsWith(weekday));
      return places(numbered.map((item) => parseInt(item)).join());
    });
  }

  daysIn(period: Span): DayNumber[] {
    const days: DayNumber[] = [];
    const end = period.first + period.length;
    for (let from = period.first; from < end;) {
      const month = getMonth(from);
      const to = Math.min(end, month.first + month.length);
      if (this.months?.has(month.number - 1, 12) ?? true) {
        for (let day = from; day < to; day++) if (this.chooses(day, month, period)) days.push(day);
      }
      from = to;
    }
    const { positions } = this;
    return positions ? days.filter((_, index) => positions.has(index, days.length)) : days;
  }

  private chooses(day: DayNumber, month: Month, period: Span): boolean {
    const weekday = this.weekdays[getWeekday(day)];
    if (!weekday) return false;
    return (
      (this.monthDays?.hasDay(day, month) ?? true) &&
      (this.yearDays?.hasDay(day, month.year) ?? true) &&
      (this.weeks?.hasWeek(day, period) ?? true) &&
      (weekday === EVERY || weekday.hasWeek(day, this.numbersWithinMonth ? month : month.year))
    );
  }
}
