import { setImmediate as nextTurn } from 'node:timers/promises';

/** Milliseconds of work before other requests get their turn. A write needs some twenty turns. */
const SLICE = 2;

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

const CHUNK = 64 * 1024;

/** The bytes a little at a time, with other requests let in between. */
export async function* chunksOf(bytes: Buffer, pace = new Pace()): AsyncGenerator<Buffer> {
  for (let at = 0; at < bytes.length; at += CHUNK) {
    if (pace.isDue) await pace.rest();
    yield bytes.subarray(at, at + CHUNK);
  }
}
