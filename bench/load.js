import autocannon from 'autocannon';

export const TODOS = 10_000;

let count = 0;
const anyTodo = () => `/todos/${1 + ((++count * 7919) % TODOS)}`;
const body = () => JSON.stringify({ title: `Benchmark todo ${++count}` });

export const WORK = {
  'Read one': () => ({ method: 'GET', path: anyTodo() }),
  'Page of 50': ({ page = '/todos?limit=50' }) => ({ method: 'GET', path: page }),
  Update: () => ({ method: 'PATCH', path: anyTodo(), body: body() }),
  Create: () => ({ method: 'POST', path: '/todos', body: body() }),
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
