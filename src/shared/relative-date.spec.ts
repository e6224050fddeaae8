import { describe, expect, it } from 'vitest';
import { resolveRelativeDate } from './relative-date.js';

describe('resolveRelativeDate', () => {
  // It is already 31 January in Berlin.
  const now = '2027-01-30T23:30:00.000Z';

  it.each([
    ['today', '2027-01-31'],
    ['today+7d', '2027-02-07'],
    ['today 7d', '2027-02-07'],
    ['today-2w', '2027-01-17'],
    ['today+1m', '2027-02-28'],
    ['today-14m', '2025-11-30'],
    ['now', now],
    ['now+3m', '2027-04-29T22:30:00.000Z'],
    ['2027-03-01', '2027-03-01'],
  ])('reads %s as %s', (text, expected) => {
    expect(resolveRelativeDate(text, now, 'Europe/Berlin')).toBe(expected);
  });
});
