import { Controller, Get, Header, Param, Req, StreamableFile } from '@nestjs/common';
import { ApiExcludeController, type OpenAPIObject } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { readAsset } from '../common/config/assets.js';
import { Access } from '../common/http/access.js';
import { NotFound } from '../common/http/problem.js';
import { AnyQuery } from '../common/mapping/undeclared-query.guard.js';
import { ApiDescription } from './api-description.js';

// Relative addresses, so that the page also works under a proxy's path prefix.
const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Tickbox API</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="docs/swagger-ui.css">
<div id="docs"></div>
<script src="docs/swagger-ui-bundle.js"></script>
<script src="docs/start.js"></script>
</html>`;

const START = `SwaggerUIBundle({ url: 'openapi.json', dom_id: '#docs', validatorUrl: null, tryItOutEnabled: true });`;

const FILES = new Map<string, () => Buffer>([
  ['start.js', () => Buffer.from(START)],
  ['swagger-ui.css', () => readAsset('swagger-ui-dist/swagger-ui.css')],
  ['swagger-ui-bundle.js', () => readAsset('swagger-ui-dist/swagger-ui-bundle.js')],
]);

@Controller()
@Access('public')
@AnyQuery()
@ApiExcludeController()
export class DocsController {
  constructor(private readonly description: ApiDescription) {}

  @Get('openapi.json')
  document(): OpenAPIObject {
    return this.description.document;
  }

  @Get('docs')
  @Header('Content-Type', 'text/html; charset=utf-8')
  // Swagger UI sets inline styles.
  @Header(
    'Content-Security-Policy',
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'",
  )
  page(@Req() { url }: FastifyRequest): string {
    return /^\/docs\/(\?|$)/.test(url) ? PAGE.replace('<title>', '<base href="..">\n<title>') : PAGE;
  }

  @Get('docs/:file')
  file(@Param('file') name: string): StreamableFile {
    const read = FILES.get(name);
    if (!read) throw new NotFound('file');
    return new StreamableFile(read(), {
      type: `text/${name.endsWith('.css') ? 'css' : 'javascript'}; charset=utf-8`,
    });
  }
}
