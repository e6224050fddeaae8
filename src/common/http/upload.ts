import { applyDecorators, type CanActivate, type ExecutionContext, UseGuards } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import { requestOf } from './access.js';
import { readBody, UPLOAD } from './body.js';
import { ApiProblems } from './operation.js';
import { InvalidInput } from './problem.js';

/** Makes `@Body()` what `parse` makes of the bytes, whatever their content type. They are read only once the caller is let in. */
export function ReadsBody(limit: number, parse: (bytes: Buffer, type: string) => unknown): MethodDecorator {
  const reader: CanActivate = {
    async canActivate(context: ExecutionContext) {
      const request = requestOf(context);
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

export function isMultipart(bytes: Buffer, type: string): boolean {
  return /^multipart\/.*boundary=/i.test(type) && bytes.toString('latin1', 0, 2) === '--';
}

export async function partsOf(bytes: Buffer, type: string): Promise<FormData> {
  const response: { formData(): Promise<FormData> } = new Response(bytes, {
    headers: { 'content-type': type },
  });
  return response.formData().catch(() => {
    throw InvalidInput.at('body', 'is a multipart form that cannot be read');
  });
}

/** An HTML form or `curl -F` wraps the file. */
async function unwrap(bytes: Buffer, type: string): Promise<Buffer> {
  if (!isMultipart(bytes, type)) return bytes;
  const [part, ...others] = (await partsOf(bytes, type)).values();
  if (!part || others.length > 0)
    throw InvalidInput.at('body', 'must be the file itself, or a form with that one part');
  return Buffer.from(await new Blob([part]).arrayBuffer());
}
