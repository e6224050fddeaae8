import { applyDecorators, type CanActivate, type ExecutionContext, UseGuards } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import { requestOf } from './access.js';
import { readBody, UPLOAD } from './body.js';
import { ApiProblems } from './operation.js';
import { InvalidInput } from './problem.js';

/** Makes `@Body()` the uploaded bytes, whatever their content type. They are read only once the caller is let in. */
export function Upload(limit: number): MethodDecorator {
  const reader: CanActivate = {
    async canActivate(context: ExecutionContext) {
      const request = requestOf(context);
      request.body = await unwrap(await readBody(request.raw, limit), request.headers['content-type'] ?? '');
      return true;
    },
  };
  return applyDecorators(
    RouteConfig({ [UPLOAD]: true }),
    UseGuards(reader),
    ApiConsumes('application/octet-stream'),
    ApiBody({ schema: { type: 'string', format: 'binary' } }),
    ApiProblems(413),
  );
}

/** An HTML form or `curl -F` wraps the file. */
async function unwrap(bytes: Buffer, type: string): Promise<Buffer> {
  if (!/^multipart\/.*boundary=/i.test(type) || bytes.toString('latin1', 0, 2) !== '--') return bytes;
  const response: { formData(): Promise<FormData> } = new Response(bytes, {
    headers: { 'content-type': type },
  });
  const form = await response.formData().catch(() => new FormData());
  const [part, ...others] = form.values();
  if (!part || others.length > 0)
    throw InvalidInput.at('body', 'must be the file itself, or a form with that one part');
  return Buffer.from(await new Blob([part]).arrayBuffer());
}
