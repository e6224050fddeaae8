import { applyDecorators, type CanActivate, type ExecutionContext, UseGuards } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import { getRequest } from './access.js';
import { readBody, UPLOAD } from './body.js';
import { isMultipart, readOnlyPart } from './multipart.js';
import { ApiProblems } from './operation.js';

/** Makes `@Body()` what `parse` makes of the bytes, whatever their content type. They are read only once the caller is let in. */
export function ReadsBody(limit: number, parse: (bytes: Buffer, type: string) => unknown): MethodDecorator {
  const reader: CanActivate = {
    async canActivate(context: ExecutionContext) {
      const request = getRequest(context);
      request.body = await parse(await readBody(request.raw, limit), request.headers['content-type'] ?? '');
      return true;
    },
  };
  return applyDecorators(RouteConfig({ [UPLOAD]: true }), UseGuards(reader));
}

/** Makes `@Body()` the uploaded file. */
export function Upload(limit: number): MethodDecorator {
  return applyDecorators(
    ReadsBody(limit, unwrap),
    ApiConsumes('application/octet-stream'),
    ApiBody({ schema: { type: 'string', format: 'binary' } }),
    ApiProblems(413),
  );
}

/** An HTML form or `curl -F` wraps the file. */
function unwrap(bytes: Buffer, type: string): Buffer | Promise<Buffer> {
  return isMultipart(bytes, type) ? readOnlyPart(bytes, type) : bytes;
}
