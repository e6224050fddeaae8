import { DAY } from '../../common/time/instant.js';
import type { Day } from '../../common/time/rfc3339.js';

/** A day as a count from 1970-01-01, on which a search can do plain arithmetic. */
export type DayNumber = number;

/** A run of days: a day, a week, a month or a year. */
export interface Span {
  first: DayNumber;
  length: number;
}

export interface Month extends Span {
  /** From 1 to 12. */
  number: number;
  year: Year;
}

export interface Year extends Span {
  number: number;
}

/** Numbers the periods of one frequency, so that any of them is found without passing those before it. */
export interface Periods {
  indexOf(day: DayNumber): number;
  at(index: number): Span;
}

/** In the order of `getWeekday`. */
export const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const THURSDAY = 3;
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const DAYS_BEFORE_1970 = 719_162;

export function toDayNumber(day: Day): DayNumber {
  return Date.parse(day) / DAY;
}

export function fromDayNumber(day: DayNumber): Day {
  return new Date(day * DAY).toISOString().slice(0, -14);
}

export function getWeekday(day: DayNumber): number {
  return (((day + THURSDAY) % 7) + 7) % 7;
}

export function yearAt(number: number): Year {
  const first = newYearsDay(number);
  return { number, first, length: newYearsDay(number + 1) - first };
}

function newYearsDay(year: number): DayNumber {
  const past = year - 1;
  const leapDays = Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400);
  return past * 365 + leapDays - DAYS_BEFORE_1970;
}

export function getYear(day: DayNumber): Year {
  const guess = yearAt(1970 + Math.floor(day / 365.2425));
  if (day < guess.first) return yearAt(guess.number - 1);
  return day < guess.first + guess.length ? guess : yearAt(guess.number + 1);
}

function monthIn(year: Year, number: number): Month {
  const first = firstOfMonth(year, number);
  return { number, year, first, length: firstOfMonth(year, number + 1) - first };
}

function firstOfMonth(year: Year, month: number): DayNumber {
  const leapDay = month > 2 ? year.length - 365 : 0;
  return year.first + (DAYS_BEFORE_MONTH[month - 1] ?? 0) + leapDay;
}

export function getMonth(day: DayNumber): Month {
  const year = getYear(day);
  const guess = Math.floor((day - year.first) / 31) + 1;
  return monthIn(year, day < firstOfMonth(year, guess + 1) ? guess : guess + 1);
}

export const DAYS: Periods = {
  indexOf: (day) => day,
  at: (index) => ({ first: index, length: 1 }),
};

export function weeksFrom(weekStart: number): Periods {
  const origin = weekStart - THURSDAY;
  return {
    indexOf: (day) => Math.floor((day - origin) / 7),
    at: (index) => ({ first: origin + index * 7, length: 7 }),
  };
}

export const MONTHS: Periods = {
  indexOf(day) {
    const { year, number } = getMonth(day);
    return year.number * 12 + number - 1;
  },
  at: (index) => monthIn(yearAt(Math.floor(index / 12)), (index % 12) + 1),
};

export const YEARS: Periods = {
  indexOf: (day) => getYear(day).number,
  at: yearAt,
};

/** Years of whole weeks. A week belongs to the year that has at least four of its days. */
export function weekYearsFrom(weekStart: number): Periods {
  const weeks = weeksFrom(weekStart);
  const weekBegins = (day: DayNumber): DayNumber => weeks.at(weeks.indexOf(day)).first;
  const yearBegins = (year: number): DayNumber => weekBegins(newYearsDay(year) + 3);
  return {
    indexOf: (day) => getYear(weekBegins(day) + 3).number,
    at: (year) => ({ first: yearBegins(year), length: yearBegins(year + 1) - yearBegins(year) }),
  };
}
