import type { TickboxClient } from './client.js';
import { unwrap } from './errors.js';
import type { Change } from './types.js';

export interface StreamOptions {
  /** The last cursor that you were given. */
  since?: string;
  /** The types that you want, such as `todo,comment`, or `all`. */
  types?: string;
  signal?: AbortSignal;
}

/** Reads /events until the stream ends or the signal aborts. Each step gives the changes that have arrived. */
export async function* streamChanges(
  client: TickboxClient,
  { since, types, signal }: StreamOptions = {},
): AsyncGenerator<{ changes: Change[]; cursor?: string }> {
  const body = await unwrap(
    client.GET('/events', { params: { query: { since, types } }, parseAs: 'stream', signal }),
  );
  if (!body) return;
  let [rest, cursor] = ['', since];
  for await (const text of readText(body, signal)) {
    const events = (rest + text).split('\n\n');
    const changes: Change[] = [];
    rest = events.pop() ?? '';
    for (const line of events.flatMap((event) => event.split('\n'))) {
      if (line.startsWith('id: ')) cursor = line.slice(4);
      if (line.startsWith('data: ')) changes.push(JSON.parse(line.slice(6)) as Change);
    }
    yield { changes, cursor };
  }
}

async function* readText(body: ReadableStream<Uint8Array>, signal?: AbortSignal): AsyncGenerator<string> {
  const [reader, decoder] = [body.getReader(), new TextDecoder()];
  const cancel = (): void => void reader.cancel().catch(() => undefined);
  // Node's fetch no longer follows a Request's signal once that Request has been garbage collected.
  signal?.addEventListener('abort', cancel);
  try {
    signal?.throwIfAborted();
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      yield decoder.decode(chunk.value, { stream: true });
    }
    signal?.throwIfAborted();
  } finally {
    signal?.removeEventListener('abort', cancel);
    cancel();
  }
}
