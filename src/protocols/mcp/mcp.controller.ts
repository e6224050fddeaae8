import { Controller, Get, Post, Req, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { assertOriginAllowed } from '../../auth/callers/anonymous-access.js';
import { Settings } from '../../common/config/settings.js';
import { Access, type AuthenticatedRequest } from '../../common/http/access.js';
import { Problem } from '../../common/http/problem.js';
import type { User } from '../../users/user.entity.js';
import { McpService } from './mcp.service.js';

@Controller('mcp')
@Access('reader')
@ApiExcludeController()
export class McpController {
  constructor(
    private readonly mcp: McpService,
    private readonly settings: Settings,
  ) {}

  @Post()
  async post(@Req() request: AuthenticatedRequest<User>, @Res() reply: FastifyReply): Promise<void> {
    // The protocol asks for this check even where there are credentials.
    assertOriginAllowed(request, this.settings);
    const { actor, credential, log } = request;
    const { handleRequest: answer } = await import('./sdk/http.js');
    await answer(
      this.mcp.toolbox(() => Promise.resolve(actor), Boolean(credential.readOnly), log),
      reply,
    );
  }

  /** This tells a client that there is no stream to open. */
  @Get()
  get(): never {
    throw new Problem(
      405,
      'method_not_allowed',
      'This endpoint keeps no session. Send each message by POST.',
      { headers: { allow: 'POST' } },
    );
  }
}
