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
import { needsMapping } from './mapping-check.js';

type Mapping = [model: Type<object>, dto: Type<object>];
type Intercepted = ReturnType<NestInterceptor['intercept']>;

/** MappedResponse for a POST that answers 201 with what it created, or with `dryRun=true`, 200 and a preview. */
export function MappedCreation(created: Mapping, preview: Mapping): MethodDecorator {
  @Injectable()
  class CreationMapInterceptor implements NestInterceptor {
    constructor(@InjectMapper() private readonly mapper: Mapper) {}

    intercept(context: ExecutionContext, handler: CallHandler): Intercepted {
      const dryRun = isDryRun(getRequest(context));
      if (dryRun) void context.switchToHttp().getResponse<FastifyReply>().status(200);
      const [model, dto] = dryRun ? preview : created;
      const Interceptor = MapInterceptor(model, dto, withClassNames(model, dto));
      return new Interceptor(this.mapper).intercept(context, handler);
    }
  }

  return applyDecorators(
    UseInterceptors(CreationMapInterceptor),
    needsMapping(...created),
    needsMapping(...preview),
    ApiResponse({ status: 201, type: created[1] }),
    ApiResponse({ status: 200, type: preview[1], description: 'With `dryRun=true`' }),
  );
}
