import { nowInMs } from './clock.js';

/**
 * A moment in UTC, to the millisecond: `2027-03-01T09:00:00.000Z`. It is stored as this text, which sorts
 * in time order and which no driver can shift into the server's zone or round.
 */
export type Instant = string;

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function now(): Instant {
  return new Date(nowInMs()).toISOString();
}

export function fromNow(milliseconds: number): Instant {
  return new Date(nowInMs() + milliseconds).toISOString();
}
