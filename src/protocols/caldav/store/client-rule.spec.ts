import { expect, it } from 'vitest';
import { NOW } from '../../../../test/support/samples.js';
import { findNextByClientRule } from './client-rule.js';

it.each([
  ['FREQ=HOURLY;INTERVAL=8', '2027-02-01T20:00:00.000Z', '2027-02-02T04:00:00.000Z'],
  ['FREQ=MINUTELY;INTERVAL=30', null, '2027-03-01T09:30:00.000Z'],
  ['FREQ=HOURLY;UNTIL=20270301', '2027-03-01', '2027-03-01T10:00:00.000Z'],
  ['FREQ=WEEKLY', null, '2027-03-08'],
  ['FREQ=HOURLY;UNTIL=20270301T093000Z', NOW, undefined],
  ['FREQ=HOURLY;COUNT=1', NOW, undefined],
  ['FREQ=HOURLY;INTERVAL=0', NOW, undefined],
  ['FREQ=HOURLY', '9999-12-31T23:30:00.000Z', undefined],
  ['FREQ=DAILY;UNTIL=20200101', null, undefined],
  ['NONSENSE', null, undefined],
])('follows %s from %s with %s', (rule, due, next) => {
  expect(findNextByClientRule(rule, { due, timeZone: 'Europe/Berlin' }, NOW)?.due).toBe(next);
});
