import { Injectable } from '@nestjs/common';
import { parse, serialize } from 'cookie';
import type { FastifyReply } from 'fastify';
import { baseUrl } from '../../common/http/base-url.js';
import { Tokens } from '../tokens/tokens.js';
import type { OidcFlow } from './oidc-models.js';
import { invalidStateError } from './oidc.service.js';

const NAME = 'tickbox_oidc';
const LIFETIME_SECONDS = 10 * 60;

/** Ties a flow to the browser that started it. The flow is in a signed cookie, so any process can finish it. */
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
    // SameSite must be Lax, because the callback is a redirect from the provider's site.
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
