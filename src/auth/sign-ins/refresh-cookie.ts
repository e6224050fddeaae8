import { Injectable } from '@nestjs/common';
import { parse, serialize } from 'cookie';
import type { FastifyReply } from 'fastify';
import { Settings } from '../../common/config/settings.js';
import { baseUrl } from '../../common/http/base-url.js';
import { Unauthenticated } from '../../common/http/problem.js';
import { SECOND } from '../../common/time/instant.js';
import { assertOriginAllowed } from '../callers/anonymous-access.js';
import type { Grant } from './sign-in-models.js';
import { REFRESH_LIFETIME } from './sign-ins.service.js';

const NAME = 'tickbox_refresh';

/** Keeps a browser's refresh token where scripts cannot read it. */
@Injectable()
export class RefreshCookie {
  constructor(private readonly settings: Settings) {}

  read({ request }: FastifyReply): string {
    // SameSite still lets a sibling subdomain send the cookie.
    assertOriginAllowed(request, this.settings);
    const token = parse(request.headers.cookie ?? '')[NAME];
    if (!token) throw new Unauthenticated('credentials_required', 'Send a refreshToken, or its cookie.');
    return token;
  }

  /** Sets the cookie, and returns the grant without its refresh token. */
  moveTokenToCookie(reply: FastifyReply, { refreshToken = '', ...grant }: Grant): Grant {
    this.set(reply, refreshToken, REFRESH_LIFETIME / SECOND);
    return grant;
  }

  clear(reply: FastifyReply): void {
    this.set(reply, '', 0);
  }

  private set(reply: FastifyReply, value: string, maxAge: number): void {
    const secure = baseUrl().startsWith('https:');
    const path = new URL(`${this.settings.publicUrl ?? 'http://localhost'}/auth`).pathname;
    void reply.header(
      'set-cookie',
      serialize(NAME, value, { httpOnly: true, sameSite: 'strict', secure, path, maxAge }),
    );
  }
}
