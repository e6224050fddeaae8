import { setImmediate as nextTurn } from 'node:timers/promises';

/** Milliseconds of work before other requests get their turn. */
const SLICE = 10;

/** Keeps a long loop from holding the event loop: `if (pace.isDue) await pace.rest()`. */
export class Pace {
  private until = performance.now() + SLICE;

  get isDue(): boolean {
    return performance.now() > this.until;
  }

  async rest(): Promise<void> {
    await nextTurn();
    this.until = performance.now() + SLICE;
  }
}
