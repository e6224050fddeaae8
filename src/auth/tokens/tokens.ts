import { createHmac, createSecretKey, type KeyObject } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { JwtService, TokenExpiredError } from '@nestjs/jwt';
import { LRUCache } from 'lru-cache';
import { Settings } from '../../common/config/settings.js';
import { Installation } from '../../common/database/installation.js';
import { Unauthenticated } from '../../common/http/problem.js';
import { nowInMs } from '../../common/time/clock.js';
import { SECOND } from '../../common/time/instant.js';

export const ACCESS_TOKEN_SECONDS = 15 * 60;

export interface Claims {
  /** The sign-in that the token belongs to. */
  sid: string;
  exp: number;
}

export function invalidToken(): Unauthenticated {
  return new Unauthenticated('invalid_token', 'The token or key is not valid, or has been revoked.');
}

/** Signs and verifies tokens. No other class holds the signing secret. */
@Injectable()
export class Tokens implements OnModuleInit {
  private key!: KeyObject;
  private jwt!: JwtService;
  /** Saves checking a signature again. Expiry and revocation are still checked on every request. */
  private readonly verified = new LRUCache<string, Claims>({ max: 5000 });

  constructor(
    private readonly settings: Settings,
    private readonly installation: Installation,
  ) {}

  async onModuleInit(): Promise<void> {
    const secret =
      this.settings.jwtSecret ?? (await this.installation.getOrCreateRandom('signing secret', 32));
    this.key = createSecretKey(secret, 'utf8');
    this.jwt = new JwtService({
      secret: this.key,
      signOptions: { algorithm: 'HS256', expiresIn: ACCESS_TOKEN_SECONDS },
      verifyOptions: { algorithms: ['HS256'] },
    });
  }

  sign(userId: number, signInId: string): string {
    return this.jwt.sign({ sub: String(userId), sid: signInId, iat: nowInSeconds() });
  }

  verify(token: string): Claims {
    const known = this.verified.get(token);
    if (known && known.exp * SECOND > nowInMs()) return known;
    let claims: Partial<Claims>;
    try {
      claims = this.jwt.verify<Partial<Claims>>(token, { clockTimestamp: nowInSeconds() });
    } catch (error) {
      if (!(error instanceof TokenExpiredError)) throw invalidToken();
      throw new Unauthenticated('token_expired', 'The access token has expired. Refresh it.');
    }
    const { sid, exp } = claims;
    if (typeof sid !== 'string' || exp === undefined) throw invalidToken();
    this.verified.set(token, { sid, exp });
    return { sid, exp };
  }

  /** Signs a value that a client keeps for `expiresIn` seconds. The client can read it, but cannot change it. */
  signValue(audience: string, value: object, expiresIn: number): string {
    return this.jwt.sign({ value, iat: nowInSeconds() }, { audience, expiresIn });
  }

  verifyValue(audience: string, token: string): object | undefined {
    try {
      return this.jwt.verify<{ value: object }>(token, { audience, clockTimestamp: nowInSeconds() }).value;
    } catch {
      return undefined;
    }
  }

  /** The next token is derived from the old one, so two tabs that refresh together get the same token. */
  deriveNextRefreshToken(refreshToken: string): string {
    const secret = createHmac('sha256', this.key).update(`refresh ${refreshToken}`).digest('base64url');
    return `${getTokenFamily(refreshToken)}.${secret}`;
  }
}

function nowInSeconds(): number {
  return Math.floor(nowInMs() / SECOND);
}

/** A refresh token is `family.secret`. The family stays the same through all of a sign-in's refreshes. */
export function getTokenFamily(refreshToken: string): string {
  return refreshToken.split('.', 1)[0] ?? '';
}
