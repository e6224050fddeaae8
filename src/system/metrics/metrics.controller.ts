import { Controller, Get, Headers, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { sha256 } from '../../auth/tokens/secrets.js';
import { Settings } from '../../common/config/settings.js';
import { Access } from '../../common/http/access.js';
import { NotFound, Unauthenticated } from '../../common/http/problem.js';
import { Metrics } from './metrics.js';

/** Public to the guard, because the metrics token belongs to no user. The handler checks it. */
@Controller('metrics')
@Access('public')
@ApiExcludeController()
export class MetricsController {
  constructor(
    private readonly metrics: Metrics,
    private readonly settings: Settings,
  ) {}

  @Get()
  async read(
    @Res({ passthrough: true }) reply: FastifyReply,
    @Headers('authorization') authorization = '',
  ): Promise<string> {
    const { registry } = this.metrics;
    if (!registry) throw new NotFound('page. --metrics-token turns metrics on');
    // Compare hashes, so that the time taken reveals nothing about the token.
    if (sha256(authorization.replace(/^Bearer +/i, '')) !== sha256(this.settings.metricsToken ?? ''))
      throw new Unauthenticated('invalid_token', 'Send the metrics token as Authorization: Bearer.');
    void reply.type(registry.contentType);
    return registry.metrics();
  }
}
