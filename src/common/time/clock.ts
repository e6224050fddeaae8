import { AsyncLocalStorage } from 'node:async_hooks';

/** Follows the system's time unless it is stopped. The workbench and the tests stop it. */
export class Clock {
  /** In milliseconds since 1970. */
  stoppedAt?: number;
}

export const defaultClock = new Clock();
const current = new AsyncLocalStorage<Clock>();

export function getClock(): Clock {
  return current.getStore() ?? defaultClock;
}

/** Gives `work`, and all that it starts, another clock. So two apps in one process can each have their own. */
export function withClock<T>(clock: Clock, work: () => T): T {
  return current.run(clock, work);
}

/** Use it in place of `Date.now()` for anything that a user can see. Timeouts and pauses go by the system's time. */
export function nowInMs(): number {
  return getClock().stoppedAt ?? Date.now();
}
