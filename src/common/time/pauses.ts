import { setImmediate } from 'node:timers/promises';

/** How long a loop may hold the event loop. A write needs some twenty turns of it, so this is short. */
const SLICE_MS = 2;

/**
 * Lets other requests run during a long loop: `for await (const todo of withPauses(todos))`.
 * Each item costs a promise, so hand over very cheap items in chunks.
 */
export async function* withPauses<T>(items: Iterable<T> | AsyncIterable<T>): AsyncGenerator<T> {
  let pauseAt = performance.now() + SLICE_MS;
  for await (const item of items) {
    if (performance.now() > pauseAt) {
      await setImmediate();
      pauseAt = performance.now() + SLICE_MS;
    }
    yield item;
  }
}
