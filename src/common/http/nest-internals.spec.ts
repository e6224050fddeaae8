import { type CallHandler, Controller, Get, UseInterceptors } from '@nestjs/common';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { Test } from '@nestjs/testing';
import type { FastifyInstance } from 'fastify';
import { map } from 'rxjs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { keepErrorHandler, UseOutermost } from './nest-internals.js';

function wrappingIn(name: string) {
  return class {
    intercept = (_: unknown, next: CallHandler) => next.handle().pipe(map((inner) => `${name}(${inner})`));
  };
}

@Controller()
class PetsController {
  @Get()
  @UseOutermost(wrappingIn('outer'))
  @UseInterceptors(wrappingIn('inner'))
  get() {
    return 'pet';
  }
}

async function serve(adapter: FastifyAdapter) {
  const module = await Test.createTestingModule({ controllers: [PetsController] }).compile();
  const app = module.createNestApplication<NestFastifyApplication>(adapter);
  onTestFinished(() => app.close());
  return app.init();
}

describe('what we take Nest to do', () => {
  it('runs the first interceptor in the metadata outermost', async () => {
    const app = await serve(new FastifyAdapter());

    expect((await app.inject('/')).body).toBe('outer(inner(pet))');
  });

  it("sets its error handler through the adapter's method alone", async () => {
    const adapter = new FastifyAdapter();
    const server = adapter.getInstance<FastifyInstance>();
    server.addHook('onRequest', () => Promise.reject(new Error('Early')));
    server.setErrorHandler((_error, _request, reply) => reply.send('Ours'));
    keepErrorHandler(adapter);

    expect((await (await serve(adapter)).inject('/')).body).toBe('Ours');
  });
});
