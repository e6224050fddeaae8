import { once } from 'node:events';
import { createServer, request, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

export const forwardTo =
  (url: string): RequestListener =>
  (incoming, outgoing) => {
    const forwarded = request(
      url + incoming.url!,
      { method: incoming.method, headers: incoming.headers },
      (answer) => {
        outgoing.writeHead(answer.statusCode!, answer.headers).flushHeaders();
        answer.pipe(outgoing);
      },
    );
    forwarded.on('error', () => outgoing.destroy());
    outgoing.on('close', () => forwarded.destroy());
    incoming.pipe(forwarded);
  };

export const gone: RequestListener = ({ socket }) => void socket.destroy();

/** One address on loopback, behind which a test changes what is running. A change cuts the open connections. */
export async function front(first: RequestListener) {
  let current = first;
  const server = createServer((incoming, outgoing) => current(incoming, outgoing)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    become: (next: RequestListener) => {
      current = next;
      server.closeAllConnections();
    },
  };
}
