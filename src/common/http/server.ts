import { randomUUID } from 'node:crypto';
import { type IncomingMessage, STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { type FastifyBaseLogger, type FastifyInstance, type FastifyReply, LogController } from 'fastify';
import { getErrorCode } from '../config/operator-error.js';
import type { Settings } from '../config/settings.js';
import { MINUTE } from '../time/instant.js';
import { trackBaseUrl } from './base-url.js';
import { parseJsonBodies } from './body.js';
import { allowPrivateNetwork, explainRefusedOrigins } from './cors.js';
import { keepErrorHandler } from './nest-internals.js';
import { getSentProblem, PROBLEM_TYPE, problemBody, sendProblem, statusProblem } from './problem.filter.js';
import { Problem } from './problem.js';
import { setResourceHeaders } from './resource-headers.js';
import { securityHeaders } from './security-headers.js';
import { drainOnClose } from './shutdown.js';

/** Fastify, set up for everything that happens before and after Nest sees a request. */
export function createServer(settings: Settings, log: FastifyBaseLogger): FastifyAdapter {
  const { trustProxy } = settings;
  const adapter = new FastifyAdapter({
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true, requestIdLogLabel: 'requestId' }),
    genReqId: requestId,
    trustProxy: typeof trustProxy === 'number' ? (_: string, hop: number) => hop < trustProxy : trustProxy,
    requestTimeout: 5 * MINUTE,
    return503OnClosing: false,
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 16_384 },
    frameworkErrors: (error: Error, _request: unknown, reply: FastifyReply) => sendProblem(reply, error),
    clientErrorHandler: refuseBrokenRequest,
  });
  const server = adapter.getInstance<FastifyInstance>();

  // Nest's own handler would reword Fastify's errors, and comes too late for a route that is registered before it.
  server.setErrorHandler((error, _request, reply) => sendProblem(reply, error));
  keepErrorHandler(adapter);

  const headers = securityHeaders();
  server.addHook('onRequest', (request, reply, done) => {
    void reply.headers(headers).header('x-request-id', request.id);
    done();
  });
  server.addHook('onResponse', ({ log, method, url }, reply, done) => {
    const { statusCode, elapsedTime } = reply;
    const reason = statusCode >= 400 ? describeRefusal(getSentProblem(reply)) : undefined;
    // The query is left out: it holds what people search for.
    log.info(
      { method, path: url.split('?', 1)[0], status: statusCode, ms: Math.round(elapsedTime), ...reason },
      'request',
    );
    done();
  });

  explainRefusedOrigins(server, settings);
  allowPrivateNetwork(server, settings);
  parseJsonBodies(server);
  setResourceHeaders(server);
  trackBaseUrl(server, settings);
  drainOnClose(server);
  return adapter;
}

/** A problem's sentences can quote what a user wrote, and so can the name of an unknown field. Neither is logged. */
function describeRefusal(problem?: Problem): { code?: string; fields?: string[] } {
  const fields = problem?.errors?.map(({ field, message }) =>
    message.includes('is not a known') ? '(unknown)' : field,
  );
  return { code: problem?.code, fields: fields?.slice(0, 10) };
}

function requestId({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && /^[\w-]{1,64}$/.test(given) ? given : randomUUID();
}

/** For what Node's own parser rejects, where there is no reply object yet. */
export function refuseBrokenRequest(error: Error, socket: Socket): void {
  const problem =
    getErrorCode(error) === 'HPE_HEADER_OVERFLOW'
      ? statusProblem(431, 'The URL and headers together are larger than 16 KiB.')
      : getErrorCode(error) === 'ERR_HTTP_REQUEST_TIMEOUT'
        ? statusProblem(408, 'The request took too long to arrive.')
        : statusProblem(
            400,
            'The request is not valid HTTP. Non-ASCII text in a URL must be percent-encoded.',
          );
  const body = problemBody(problem, randomUUID());
  const head = [
    `HTTP/1.1 ${problem.status} ${STATUS_CODES[problem.status] ?? ''}`,
    `Content-Type: ${PROBLEM_TYPE}`,
    `Content-Length: ${Buffer.byteLength(body)}`,
    'Connection: close',
  ];
  if (socket.writable) socket.write(`${head.join('\r\n')}\r\n\r\n${body}`);
  socket.destroySoon();
}
