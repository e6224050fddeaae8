import { Readable } from 'node:stream';
import { withPauses } from '../time/pauses.js';
import type { AuthenticatedRequest } from './access.js';

/** In characters. */
const CHUNK = 256 * 1024;

export const JSON_TYPE = 'application/json; charset=utf-8';

/**
 * Text that is made only as fast as it is taken. `confirm` runs before each chunk leaves. If it rejects, the
 * stream fails, and the connection is dropped short of the answer's end.
 */
export function streamText(
  pieces: AsyncIterable<string> | Iterable<string>,
  confirm?: () => Promise<unknown>,
): Readable {
  async function* chunks(): AsyncGenerator<string> {
    for await (const chunk of joinIntoChunks(pieces)) {
      await confirm?.();
      yield chunk;
    }
  }
  return Readable.from(chunks(), { objectMode: false, highWaterMark: 0 });
}

/** Sends the stream as a response. It is cut off if the caller's credential ends meanwhile. */
export function streamResponse(
  request: AuthenticatedRequest,
  pieces: AsyncIterable<string> | Iterable<string>,
  confirm?: () => Promise<unknown>,
): Readable {
  // Fastify would read the whole stream for HEAD, and throw it away.
  return streamText(request.method === 'HEAD' ? [] : pieces, () => request.readmit().then(confirm));
}

/** Gives each item only if `confirm`, called after it was made, does not reject. */
export async function* confirmEach<Item>(
  items: AsyncIterable<Item>,
  confirm: () => Promise<unknown>,
): AsyncGenerator<Item> {
  for await (const item of items) {
    await confirm();
    yield item;
  }
}

async function* joinIntoChunks(pieces: AsyncIterable<string> | Iterable<string>): AsyncGenerator<string> {
  let chunk = '';
  for await (const piece of withPauses(pieces)) {
    chunk += piece;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk !== '') yield chunk;
}
