import autocannon from 'autocannon';

export const TODOS = 10_000;

let count = 0;
const anyTodo = (base = '') => `${base}/todos/${1 + ((++count * 7919) % TODOS)}`;
const beforeAll = () => Buffer.from(JSON.stringify(['order', -++count, 1])).toString('base64url');
/** From a cursor that is never the same, because the last release keeps a page that is asked for twice. */
export const firstPage = () => `/todos?limit=50&cursor=${beforeAll()}`;
const body = () => JSON.stringify({ title: `Benchmark todo ${++count}` });

/** Each gives the next request for a server, which may have a `base` path and a `page` of its own. */
export const WORK = {
  'Read one': ({ base }) => ({ method: 'GET', path: anyTodo(base) }),
  'Page of 50': ({ page }) => ({ method: 'GET', path: page ?? firstPage() }),
  Update: ({ base }) => ({ method: 'PATCH', path: anyTodo(base), body: body() }),
  Create: ({ base = '' }) => ({ method: 'POST', path: `${base}/todos`, body: body() }),
};

/** Keeps the connections busy. Anything but a 2xx is a failure. */
export async function load(server, work, seconds, connections = 32) {
  const { headers = { 'content-type': 'application/json' } } = server;
  const result = await autocannon({
    url: server.url,
    connections,
    duration: seconds,
    timeout: 60,

    // Fresh headers, since autocannon writes each body's length into the ones it is given.
    requests: [{ setupRequest: (request) => ({ ...request, headers: { ...headers }, ...work(server) }) }],
  });
  return {
    rate: result['2xx'] / result.duration,
    p99: result.latency.p99,
    failures: result.non2xx + result.errors,
  };
}
