import { STATUS_CODES } from 'node:http';
import { applyDecorators } from '@nestjs/common';
import { ApiOperation, ApiResponse, getSchemaPath } from '@nestjs/swagger';

/** A route's summary in OpenAPI, and the statuses it may refuse with beyond those of every route. */
export function Operation(summary: string, ...refusals: number[]): MethodDecorator {
  return applyDecorators(ApiOperation({ summary }), ApiProblems(400, 412, 429, 503, ...refusals, 'default'));
}

export function ApiProblems(...statuses: (number | 'default')[]): ClassDecorator & MethodDecorator {
  const content = { 'application/problem+json': { schema: { $ref: getSchemaPath('ProblemDto') } } };
  return applyDecorators(
    ...statuses.map((status) =>
      ApiResponse({ status, description: STATUS_CODES[status] ?? 'Any other problem', content }),
    ),
  );
}
