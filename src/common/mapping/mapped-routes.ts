import { MapInterceptor, MapPipe } from '@automapper/nestjs';
import {
  applyDecorators,
  Body,
  HttpCode,
  Query,
  SetMetadata,
  type Type,
  UseInterceptors,
} from '@nestjs/common';
import { ApiBody, ApiQuery, ApiResponse } from '@nestjs/swagger';
import { ApiProblems } from '../http/operation.js';
import { PageQuery } from '../http/paging.js';
import { withClassNames } from './automapper-internals.js';
import { getFields } from './field.js';
import { needsMapping } from './mapping-check.js';
import { PageQueryDto } from './page-query.js';
import { PageInterceptor } from './page.interceptor.js';
import { READS_QUERY } from './undeclared-query.guard.js';
import { DtoValidationPipe } from './validation.js';

/** Validates the body against `dto`, maps it to `model`, and documents it. */
export function MappedBody(dto: Type<object>, model: Type<object>): ParameterDecorator {
  const required = [...getFields(dto).values()].some(({ optional }) => !optional);
  return parameter(
    Body(new DtoValidationPipe(dto), MapPipe(dto, model, withClassNames(dto, model))),
    needsMapping(dto, model),
    ApiBody({ type: dto, required }),
    ApiProblems(413, 415),
  );
}

/** Validates the query string against `dto`, maps it to `model`, and documents it. */
export function MappedQuery(dto: Type<object>, model: Type<object>): ParameterDecorator {
  return parameter(
    Query(new DtoValidationPipe(dto), MapPipe(dto, model, withClassNames(dto, model))),
    needsMapping(dto, model),
    ApiQuery({ type: dto }),
    SetMetadata(READS_QUERY, true),
  );
}

/** `limit` and `cursor`, as a PageQuery. */
export function Paging(): ParameterDecorator {
  return MappedQuery(PageQueryDto, PageQuery);
}

/** Maps what the handler returns from `model` to `dto`, and documents it. `[Dto]` declares an array. */
export function MappedResponse(
  model: Type<object>,
  dto: Type<object> | [Type<object>],
  status = 200,
): MethodDecorator {
  const isArray = Array.isArray(dto);
  const type = isArray ? dto[0] : dto;
  return applyDecorators(
    HttpCode(status),
    UseInterceptors(MapInterceptor(model, type, withClassNames(model, type, isArray))),
    needsMapping(model, type),
    ApiResponse({ status, type, isArray }),
  );
}

/** For a handler that returns a Page of `model`. */
export function MappedPage(model: Type<object>, dto: Type<object>): MethodDecorator {
  const headers = {
    Link: { description: 'The next page, as `<url>; rel="next"`', schema: { type: 'string' } },
    'X-Total-Count': {
      description: 'With `count=true`, the matches on all pages',
      schema: { type: 'integer' },
    },
  };
  return applyDecorators(
    MappedResponse(model, [dto]),
    UseInterceptors(PageInterceptor(model, dto)),
    ApiResponse({ status: 200, type: [dto], headers }),
  );
}

export function EmptyResponse(status = 204): MethodDecorator {
  return applyDecorators(HttpCode(status), ApiResponse({ status }));
}

function parameter(decorate: ParameterDecorator, ...onMethod: MethodDecorator[]): ParameterDecorator {
  return (target, name = '', index) => {
    decorate(target, name, index);
    applyDecorators(...onMethod)(target, name, Object.getOwnPropertyDescriptor(target, name));
    // Swagger would otherwise also document the parameter's own type, which is the model and not the DTO.
    const types = Reflect.getMetadata('design:paramtypes', target, name) as unknown[];
    types[index] = Object;
  };
}
