// A TCP proxy on loopback, for tests and benchmarks of a database that is distant or goes silent.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** Stands before the PostgreSQL at `url`, and holds everything back for half of `roundTrip` milliseconds each way. */
export async function startProxy(url, roundTrip = 0) {
  const target = new URL(url);
  const links = new Set();
  const proxy = { requests: 0, silenceAt: undefined };

  const server = createServer({ noDelay: true, allowHalfOpen: true }, (client) => {
    const link = {
      silent: false,
      sockets: [client, connect({ host: '127.0.0.1', port: target.port, noDelay: true })],
    };
    links.add(link);
    for (const [from, to] of [link.sockets, link.sockets.toReversed()]) {
      const pass = (action) => link.silent || (roundTrip > 0 ? setTimeout(action, roundTrip / 2) : action());
      from.on('data', (bytes) => {
        if (from === client) proxy.requests++;
        if (from === client && proxy.silenceAt && bytes.includes(proxy.silenceAt)) proxy.silence();
        pass(() => to.write(bytes));
      });
      from
        .on('error', () => undefined)
        .on('end', () => pass(() => to.end()))
        .on('close', () => pass(() => to.destroy()));
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  return Object.assign(proxy, {
    url: url.replace(`:${target.port}/`, `:${server.address().port}/`),
    /** The connections that are open now pass nothing on, ever again. New ones work. */
    silence() {
      proxy.silenceAt = undefined;
      for (const link of links) link.silent = true;
    },
    stop() {
      server.close();
      for (const { sockets } of links) for (const socket of sockets) socket.destroy();
    },
  });
}
