import type { FastifyInstance } from 'fastify';

/** For `--delay`. A preflight is answered at once, so that a request from a page waits only once. */
export function delayAnswers(server: FastifyInstance, milliseconds: number): void {
  if (milliseconds === 0) return;
  server.addHook('onRequest', ({ method }, _reply, done) => {
    if (method === 'OPTIONS') done();
    else setTimeout(done, milliseconds);
  });
}
