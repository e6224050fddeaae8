import { Injectable } from '@nestjs/common';
import { parse, serialize } from 'cookie';
import type { FastifyReply } from 'fastify';
import { baseUrl } from '../../common/http/base-url.js';
import { Tokens } from '../tokens/tokens.js';
import type { OidcFlow } from './oidc-models.js';
import { invalidStateError } from './oidc.service.js';

const NAME = 'tickbox_oidc';
const LIFETIME_SECONDS = 10 * 60;

/** Binds a trip to the browser that began it. It is signed and not stored, so any process can end it. */
@Injectable()
export class OidcFlowCookie {
  constructor(private readonly tokens: Tokens) {}

  write(reply: FastifyReply, flow: OidcFlow): void {
    this.set(reply, this.tokens.signValue(NAME, flow, LIFETIME_SECONDS), LIFETIME_SECONDS);
  }

  readAndClear(reply: FastifyReply): OidcFlow {
    const flow = this.tokens.verifyValue(NAME, parse(reply.request.headers.cookie ?? '')[NAME] ?? '');
    if (!flow) throw invalidStateError();
    this.set(reply, '', 0);
    return flow as OidcFlow;
  }

  private set(reply: FastifyReply, value: string, maxAge: number): void {
    const { protocol, pathname: path } = new URL(`${baseUrl()}/auth/oidc`);
    // Lax, since the way back begins at the provider's site.
    void reply.header(
      'set-cookie',
      serialize(NAME, value, {
        httpOnly: true,
        sameSite: 'lax',
        secure: protocol === 'https:',
        path,
        maxAge,
      }),
    );
  }
}
