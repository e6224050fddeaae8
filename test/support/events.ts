import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { expect, onTestFinished, vi } from 'vitest';
import type { Client } from './client.js';

/** An open event stream, and what it has brought so far. */
export async function listen(api: Client, query = '') {
  const request = get(`${api.url}/events${query}`, { headers: api.headers });
  onTestFinished(() => void request.destroy());
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  let text = '';
  response
    .setEncoding('utf8')
    .on('data', (chunk: string) => (text += chunk))
    .on('error', () => undefined);
  const events = () =>
    [...text.matchAll(/^id: (.*)\ndata: (.*)\n\n/gm)].map(([, cursor, data]) => ({
      cursor,
      ...JSON.parse(data!),
    }));
  return {
    response,
    events,
    ended: new Promise((resolve) => response.once('close', resolve)),
    /** Gives up before the heartbeat, which would deliver anyway. */
    expectTitles: (...titles: string[]) =>
      vi.waitFor(() => expect(events().map(({ data }) => data?.title)).toEqual(titles), 12_000),
  };
}
