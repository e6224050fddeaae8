import type { Mapper } from '@automapper/core';
import { InjectMapper, MapInterceptor } from '@automapper/nestjs';
import {
  applyDecorators,
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  type Type,
  UseInterceptors,
} from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { getRequest } from '../http/access.js';
import { isDryRun } from '../http/dry-run.js';
import { withClassNames } from './automapper-internals.js';
import { EmptyResponse } from './mapped-routes.js';
import { needsMapping } from './mapping-check.js';

/** For a DELETE that answers 204, or with `dryRun=true`, 200 and a preview. */
export function MappedDeletion(model: Type<object>, dto: Type<object>): MethodDecorator {
  @Injectable()
  class PreviewMapInterceptor implements NestInterceptor {
    constructor(@InjectMapper() private readonly mapper: Mapper) {}

    intercept(context: ExecutionContext, handler: CallHandler): ReturnType<NestInterceptor['intercept']> {
      if (!isDryRun(getRequest(context))) return handler.handle();
      void context.switchToHttp().getResponse<FastifyReply>().status(200);
      const Interceptor = MapInterceptor(model, dto, withClassNames(model, dto));
      return new Interceptor(this.mapper).intercept(context, handler);
    }
  }

  return applyDecorators(
    EmptyResponse(),
    UseInterceptors(PreviewMapInterceptor),
    needsMapping(model, dto),
    ApiResponse({ status: 200, type: dto, description: 'With `dryRun=true`' }),
  );
}
