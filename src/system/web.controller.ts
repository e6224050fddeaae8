import { brotliDecompressSync, gzipSync } from 'node:zlib';
import { Controller, Get, Param, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { readAsset } from '../common/config/assets.js';
import { Access } from '../common/http/access.js';
import { AnyQuery } from '../common/mapping/undeclared-query.guard.js';
import { getAssetType, readWebFile } from './web-files.js';

/** The built web app and client. They are read through readAsset, so that the single binary serves them too. */
@Controller()
@Access('public')
@AnyQuery()
@ApiExcludeController()
export class WebController {
  private readonly compressed = new Map<string, Buffer>();

  @Get()
  page(@Res() reply: FastifyReply): void {
    // The service worker uses this header to tell Tickbox from another program on the same port.
    void reply.type('text/html; charset=utf-8').header('tickbox-app', '1').send(readWebFile('index.html'));
  }

  @Get('manifest.webmanifest')
  manifest(@Res() reply: FastifyReply): void {
    void reply.type('application/manifest+json; charset=utf-8').send(readWebFile('manifest.webmanifest'));
  }

  @Get('service-worker.js')
  worker(@Res() reply: FastifyReply): void {
    void reply.type('text/javascript; charset=utf-8').send(readWebFile('service-worker.js'));
  }

  @Get('client.js')
  client(@Res() reply: FastifyReply): void {
    void reply.type('text/javascript; charset=utf-8').send(readAsset('dist/client/bundle.js'));
  }

  @Get('assets/:file')
  asset(@Param('file') name: string, @Res() reply: FastifyReply): void {
    const type = getAssetType(name);
    const { body, encoding } = this.encode(name, String(reply.request.headers['accept-encoding']));
    // A file's name changes with its content, so it can be cached for good.
    const headers = {
      'cache-control': 'public, max-age=31536000, immutable',
      vary: 'Origin, Accept-Encoding',
    };
    void reply
      .type(type)
      .headers({ ...headers, ...(encoding && { 'content-encoding': encoding }) })
      .send(body);
  }

  /** The build compresses scripts with Brotli. A browser does not accept that over plain http, except from localhost. */
  private encode(name: string, accepted: string): { body: Buffer; encoding?: string } {
    const isScript = name.endsWith('.js');
    const read = (): Buffer => readWebFile(`assets/${name}${isScript ? '.br' : ''}`);
    if (isScript && /\bbr\b/.test(accepted)) return { body: read(), encoding: 'br' };
    const readPlain = (): Buffer => (isScript ? brotliDecompressSync(read()) : read());
    if (!/\bgzip\b/.test(accepted)) return { body: readPlain() };
    const body = this.compressed.get(name) ?? gzipSync(readPlain());
    this.compressed.set(name, body);
    return { body, encoding: 'gzip' };
  }
}
