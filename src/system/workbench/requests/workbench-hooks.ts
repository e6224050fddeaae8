import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyBaseLogger, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Settings } from '../../../common/config/settings.js';
import { getSentProblem, statusProblem } from '../../../common/http/problem.filter.js';
import { Problem } from '../../../common/http/problem.js';
import { Clock, withClock } from '../../../common/time/clock.js';
import { Faults } from '../faults/faults.js';
import { RequestLog } from './request-log.js';

const OWN_PATH = /^\/dev(\/|\?|$)/;
const WEB_APP_FILE = /^\/(assets\/|service-worker\.js$|manifest\.webmanifest$)/;

/** Puts the workbench in the path of every request: its clock, its faults, `--delay` and its request log. */
@Injectable()
export class WorkbenchHooks implements OnModuleInit {
  private readonly logged = new WeakSet<FastifyReply>();
  private readonly toBeDropped = new WeakSet<FastifyReply>();

  constructor(
    private readonly host: HttpAdapterHost<FastifyAdapter>,
    private readonly clock: Clock,
    private readonly faults: Faults,
    private readonly log: RequestLog,
    private readonly settings: Settings,
  ) {}

  onModuleInit(): void {
    const server = this.host.httpAdapter.getInstance<FastifyInstance>();
    server.addHook('onRequest', (request, reply, done) => {
      // The page at /dev reads several times a second, which would bury the rest of the terminal's log.
      if (request.method === 'GET' && OWN_PATH.test(request.url)) request.log = silence(request.log);
      // A browser sends a request again by itself when a kept connection is cut, which would hide a drop from the page.
      reply.raw.setHeader('connection', 'close');
      withClock(this.clock, done);
    });
    // By now the body has been read, and the CORS headers are set.
    server.addHook('preValidation', (request, reply) => this.inject(request, reply));
    server.addHook('preHandler', (_request, _reply, done) => withClock(this.clock, done));
    server.addHook('onSend', (_request, reply, payload, done) => {
      if (this.toBeDropped.has(reply)) this.drop(reply);
      else this.record(reply, reply.statusCode);
      done(null, payload);
    });
    // For a protocol that writes its answer by itself.
    server.addHook('onResponse', (_request, reply, done) => {
      this.record(reply, reply.statusCode);
      done();
    });
  }

  private async inject({ method, url }: FastifyRequest, reply: FastifyReply): Promise<void> {
    if (OWN_PATH.test(url)) return;
    const { delay, status, drop } = this.faults.take(method, url.split('?', 1)[0] ?? '');
    const wait = delay + this.settings.delay;
    if (wait > 0) await sleep(wait, undefined, { ref: false });
    if (status) {
      // The log would show a 5xx with a stack trace, as if the server had a bug. The request's own line stays.
      reply.log = silence(reply.log);
      throw injectedError(status);
    }
    if (drop === 'response') this.toBeDropped.add(reply);
    if (drop === 'request') this.drop(reply.hijack());
  }

  private drop(reply: FastifyReply): void {
    this.record(reply, null);
    reply.request.socket.destroy();
  }

  /** Leaves out the workbench's own routes. A preflight or a file of the web app is kept only if it failed. */
  private record(reply: FastifyReply, status: number | null): void {
    const { request } = reply;
    const isGrantedPreflight = request.method === 'OPTIONS' && status === 204;
    const isServedFile = WEB_APP_FILE.test(request.url) && status === 200;
    if (this.logged.has(reply) || OWN_PATH.test(request.url) || isGrantedPreflight || isServedFile) return;
    this.logged.add(reply);
    this.log.add(request, status, reply.elapsedTime, getSentProblem(reply));
  }
}

function silence(log: FastifyBaseLogger): FastifyBaseLogger {
  return log.child({}, { level: 'silent' });
}

function injectedError(status: number): Problem {
  const { code } = statusProblem(status, '');
  const headers = status === 429 || status === 503 ? { 'retry-after': '1' } : undefined;
  return new Problem(status, code, 'The workbench injected this error. See /dev/faults.', { headers });
}
