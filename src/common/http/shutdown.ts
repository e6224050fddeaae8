import type { Server, ServerResponse } from 'node:http';
import type { FastifyInstance } from 'fastify';
import { SECOND } from '../time/instant.js';

const GRACE = 30 * SECOND;

/**
 * On close, lets requests in flight finish and then drops every connection. Node alone would wait for a
 * keep-alive connection that was busy at that moment, or that a browser opened and never used.
 */
export function drainOnClose(fastify: FastifyInstance): void {
  const drain = createDrainer(fastify.server);
  fastify.addHook('preClose', (done) => {
    drain();
    done();
  });
}

/** Counts a server's requests from now on, and gives the function that begins to drain it. */
export function createDrainer(server: Server): () => void {
  let inFlight = 0;
  let closing = false;
  const dropIfDrained = (): void => {
    if (closing && inFlight === 0) server.closeAllConnections();
  };
  const finished = (): void => {
    inFlight -= 1;
    dropIfDrained();
  };
  server.on('request', (_request, response: ServerResponse) => {
    inFlight += 1;
    response.on('close', finished);
  });
  return () => {
    closing = true;
    setImmediate(dropIfDrained);
    setTimeout(() => server.closeAllConnections(), GRACE).unref();
  };
}
