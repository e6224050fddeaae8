import 'reflect-metadata';
import type { DynamicModule } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { DestinationStream } from 'pino';
import { AppModule } from './app.module.js';
import { RateLimit } from './auth/throttle/rate-limit.js';
import type { Settings } from './common/config/settings.js';
import { corsOptions } from './common/http/cors.js';
import { PreconditionGuard } from './common/http/preconditions.js';
import { ProblemFilter } from './common/http/problem.filter.js';
import { createServer } from './common/http/server.js';
import { UndeclaredQueryGuard } from './common/mapping/undeclared-query.guard.js';
import { pointToDialect } from './protocols/json-server/http/hint.js';
import { ApiDescription } from './system/api-description.js';
import { createLog, nestLogger } from './system/log.js';

/** Assembles Tickbox, with its database open and migrated. The caller listens and closes. */
export async function createApp(
  settings: Settings,
  logTo?: DestinationStream,
  ...modules: DynamicModule[]
): Promise<NestFastifyApplication> {
  const log = await createLog(settings, logTo);
  const app = await NestFactory.create<NestFastifyApplication>(
    AppModule.with(settings, ...modules),
    createServer(settings, log),
    {
      logger: false, // A failure to start is thrown, for the caller to report once.
      abortOnError: false,
      bodyParser: false,
    },
  );
  app.useLogger(nestLogger(log));
  app.enableCors(corsOptions(settings));
  app.get(RateLimit).enforceOn(app.getHttpAdapter().getInstance());
  app.useGlobalFilters(new ProblemFilter(pointToDialect));
  const reflector = app.get(Reflector);
  app.useGlobalGuards(new UndeclaredQueryGuard(reflector), new PreconditionGuard(reflector));
  app.get(ApiDescription).describe(app);
  try {
    return await app.init();
  } catch (error) {
    await app.close();
    throw error;
  }
}
