import { createServer, type Server } from 'node:http';
import type { Socket } from 'node:net';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyInstance } from 'fastify';
import { Settings } from '../../../common/config/settings.js';
import { refuseBrokenRequest } from '../../../common/http/server.js';
import { createDrainer } from '../../../common/http/shutdown.js';
import { MOUNT, rootPortRequests } from './record-path.js';

/** A second port, which serves /compat at its root. Its requests go through the app like any others. */
@Injectable()
export class RootServer implements OnModuleDestroy {
  private close?: () => Promise<unknown>;

  constructor(
    private readonly host: HttpAdapterHost<FastifyAdapter>,
    private readonly settings: Settings,
  ) {}

  create(): Server {
    const app = this.host.httpAdapter.getInstance<FastifyInstance>();
    const { requestTimeout, keepAliveTimeout } = app.server;
    const server = createServer({ requestTimeout, keepAliveTimeout }, (request, response) => {
      rootPortRequests.add(request);
      request.url = `${MOUNT}/${(request.url ?? '').replace(/^\//, '')}`;
      const delay = request.method === 'OPTIONS' ? 0 : this.settings.delay;
      if (delay > 0) setTimeout(() => app.routing(request, response), delay);
      else app.routing(request, response);
    });
    const drain = createDrainer(server);
    this.close = () => {
      drain();
      return new Promise((closed) => server.close(closed));
    };
    return server.on('clientError', (error, socket) => refuseBrokenRequest(error, socket as Socket));
  }

  async onModuleDestroy(): Promise<void> {
    await this.close?.();
  }
}
