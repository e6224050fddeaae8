import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  catchUp,
  type ChangeBatch,
  createClient,
  followChanges,
  type FollowOptions,
  Session,
  type TickboxClient,
} from '../../packages/client/src/index.js';
import { startWorkbench } from '../support/workbench.js';

const ONE_TODO = { lists: [{ name: 'Home', todos: [{ title: 'Rent' }] }] };

const summarise = ({ reset, changes }: ChangeBatch) => ({
  reset,
  titles: changes.map((change) => change.op === 'upsert' && change.type === 'todo' && change.data.title),
});

/** Follows the todos, and reconnects at once. `waits` has the count of failures at each reconnection. */
function follow(client: TickboxClient, options: FollowOptions = {}) {
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  const [waits, errors] = [[] as number[], [] as any[]];
  const batches = followChanges(client, {
    types: 'todo',
    signal: stop.signal,
    onDisconnect: (error) => errors.push(error),
    waitToReconnect: (failures) => Promise.resolve(void waits.push(failures)),
    ...options,
  });
  const next = async () => summarise((await batches.next()).value!);
  return { batches, next, stop, waits, errors };
}

describe('catchUp', () => {
  it('reads every page, then only what is new, and everything again after a reset', async () => {
    const { url, api, dev } = await startWorkbench({ lists: [{ name: 'Home', generate: 3 }] });
    const twoAtATime = (request: Request) => fetch(`${request.url}&limit=2`);
    const client = createClient({ baseUrl: url, fetch: twoAtATime });

    const all = await catchUp(client, { types: 'todo' });
    expect(summarise(all)).toEqual({ reset: true, titles: await api.titles() });
    await api.add('New');
    const news = await catchUp(client, { types: 'todo', since: all.cursor });
    expect(summarise(news)).toEqual({ reset: false, titles: ['New'] });
    await dev('POST', 'reset');
    expect(summarise(await catchUp(client, { types: 'todo', since: news.cursor }))).toEqual(summarise(all));
  });
});

describe('followChanges', () => {
  afterEach(() => void vi.useRealTimers());

  it('gives everything, then each change, and starts over by itself after a reset', async () => {
    const { url, api, dev } = await startWorkbench(ONE_TODO);
    const { next, errors } = follow(createClient({ baseUrl: url }), { waitToReconnect: undefined });
    expect(await next()).toEqual({ reset: true, titles: ['Rent'] });
    await api.add('Before');
    expect(await next()).toEqual({ reset: false, titles: ['Before'] });

    await dev('POST', 'reset');
    expect(await next()).toEqual({ reset: true, titles: ['Rent'] });
    await api.add('After');
    expect([await next(), errors]).toEqual([{ reset: false, titles: ['After'] }, [undefined]]);
  });

  it('starts over when a reset falls between its catch-up and its stream, and stays signed in', async () => {
    const { url, dev } = await startWorkbench();
    const { refreshToken } = (await dev('POST', 'sign-in', { email: 'bo@example.com' })).body;
    const { next } = follow(new Session({ baseUrl: url, refreshToken }).createClient());
    const first = await next();

    await dev('POST', 'reset');

    expect([first, await next()]).toEqual(Array(2).fill({ reset: true, titles: ['Rent', 'Receipt'] }));
  });

  it('gets through errors and dropped connections, and misses nothing', async () => {
    const { url, api, dev } = await startWorkbench(ONE_TODO);
    const { next, waits, errors } = follow(createClient({ baseUrl: url }));
    await next();
    await api.add('Missed');
    await dev('PUT', 'faults', [
      { path: '/events', drop: 'request', times: 1 },
      { path: '/changes', status: 503, times: 1 },
      { path: '/changes', status: 429, times: 1 },
    ]);

    expect(await next()).toEqual({ reset: false, titles: ['Missed'] });
    await api.add('Live');
    expect(await next()).toEqual({ reset: false, titles: ['Live'] });
    expect(errors.map((error) => error.status ?? error.name)).toEqual(['TypeError', 503, 429]);
    await dev('POST', 'reset');
    await next();
    expect(waits).toEqual([1, 2, 3, 0]);
  });

  it('throws a refusal that trying again cannot cure', async () => {
    const { url } = await startWorkbench({});

    const withBadKey = follow(createClient({ baseUrl: url, token: 'wrong' }));
    const withBadType = follow(createClient({ baseUrl: url }), { types: 'nothing' });

    await expect(withBadKey.next()).rejects.toMatchObject({ status: 401 });
    await expect(withBadType.next()).rejects.toMatchObject({ status: 400 });
  });

  /** A server whose stream opens, says nothing more, and ignores the request's signal. */
  function silentServer() {
    const cancel = vi.fn();
    const answer = ({ url }: Request) =>
      url.includes('/changes')
        ? Response.json({ changes: [], cursor: 'a', more: false })
        : new Response(new ReadableStream({ cancel }));
    return { cancel, client: createClient({ fetch: (request) => Promise.resolve(answer(request)) }) };
  }

  it('replaces a connection that has been silent for three heartbeats', async () => {
    const { client, cancel } = silentServer();
    const { next } = follow(client);
    await next();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });

    const reconnected = next();
    await vi.advanceTimersByTimeAsync(44_000);
    expect(cancel).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1000);

    expect([await reconnected, cancel.mock.calls.length]).toEqual([{ reset: false, titles: [] }, 1]);
  });

  it.each(['streaming', 'waiting to reconnect'])('ends when it is aborted while %s', async (state) => {
    const failing = createClient({ fetch: () => Promise.reject(new TypeError('fetch failed')) });
    const { batches, stop } = follow(state === 'streaming' ? silentServer().client : failing, {
      waitToReconnect: undefined,
    });
    if (state === 'streaming') await batches.next();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const pending = batches.next();
    await vi.advanceTimersByTimeAsync(1);

    stop.abort();

    expect([await pending, vi.getTimerCount()]).toEqual([{ done: true, value: undefined }, 0]);
  });
});
