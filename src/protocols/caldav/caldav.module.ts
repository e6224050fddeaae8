import { Module } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { AuthModule } from '../../auth/auth.module.js';
import { CaldavController } from './caldav.controller.js';
import { addDavMethods } from './http/methods.js';
import { StoreModule } from './store/store.module.js';

/** Loaded at the start: the routes, and the listeners that must see every write. CaldavRequestsModule has the rest. */
@Module({ imports: [AuthModule, StoreModule], controllers: [CaldavController] })
export class CaldavModule {
  constructor({ httpAdapter }: HttpAdapterHost) {
    // A command that serves nothing has no adapter.
    const server = (httpAdapter as typeof httpAdapter | null)?.getInstance<FastifyInstance>();
    if (server) addDavMethods(server);
  }
}
