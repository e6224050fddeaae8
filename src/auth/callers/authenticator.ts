import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Settings } from '../../common/config/settings.js';
import { type Credential, KEY_AS_PASSWORD } from '../../common/http/access.js';
import { SECOND } from '../../common/time/instant.js';
import type { User } from '../../users/user.entity.js';
import { UsersService } from '../../users/users.service.js';
import { assertEnabled } from '../../users/disabled/assert-enabled.js';
import { ApiKeysService, KEY_PREFIX } from '../api-keys/api-keys.service.js';
import { LastUsedTracker } from '../sign-ins/last-used-tracker.js';
import { invalidToken, Tokens } from '../tokens/tokens.js';
import { assertAnonymousAllowed, credentialsRequiredError } from './anonymous-access.js';
import { CredentialsRepository } from './credentials.repository.js';

export interface Caller {
  actor: User;
  credential: Credential;
}

/**
 * Finds the user behind a request. It reads the database each time, so a revocation applies at once in every
 * process.
 */
@Injectable()
export class Authenticator {
  constructor(
    private readonly settings: Settings,
    private readonly users: UsersService,
    private readonly credentials: CredentialsRepository,
    private readonly keys: ApiKeysService,
    private readonly tokens: Tokens,
    private readonly lastUsed: LastUsedTracker,
  ) {}

  async identify(request: FastifyRequest): Promise<Caller> {
    const { authorization } = request.headers;
    if (KEY_AS_PASSWORD in request.routeOptions.config && !/^Bearer /i.test(authorization ?? ''))
      return this.authenticateApiKey(readBasicPassword(authorization));
    if (authorization === undefined) return this.authenticateAnonymous(request);
    const token = /^Bearer +(\S+)$/i.exec(authorization)?.[1] ?? '';
    return token.startsWith(KEY_PREFIX)
      ? this.authenticateApiKey(token)
      : this.authenticateAccessToken(token);
  }

  /**
   * Checks the credential again during a long download. The access token may have expired by now, but its
   * sign-in must still exist.
   */
  async reauthenticate(request: FastifyRequest & Caller): Promise<Caller> {
    const { credential } = request;
    if (credential.signInId === undefined) return this.identify(request);
    const actor = await this.credentials.findUserBySignIn(credential.signInId);
    if (!actor) throw invalidToken();
    return { actor, credential };
  }

  private async authenticateAnonymous(request: FastifyRequest): Promise<Caller> {
    assertAnonymousAllowed(request, this.settings);
    const actor = (await this.credentials.findLocalUser()) ?? (await this.users.localUser());
    if (actor.email) throw credentialsRequiredError();
    return { actor, credential: { kind: 'anonymous' } };
  }

  private async authenticateAccessToken(token: string): Promise<Caller> {
    const { sid, exp } = this.tokens.verify(token);
    const actor = await this.credentials.findUserBySignIn(sid);
    if (!actor) throw invalidToken();
    this.lastUsed.recordUse(sid);
    return { actor, credential: { kind: 'sign-in', signInId: sid, expiresAt: exp * SECOND } };
  }

  private async authenticateApiKey(secret: string): Promise<Caller> {
    const key = await this.keys.verify(secret);
    const actor = await this.credentials.findUser(key.userId);
    if (!actor) throw invalidToken();
    // Disabling a user ends their sign-ins, but keeps their keys for when they are enabled again.
    assertEnabled(actor);
    const expiresAt = key.expiresAt ? Date.parse(key.expiresAt) : undefined;
    return { actor, credential: { kind: 'key', readOnly: key.scope === 'read', expiresAt } };
  }
}

/** Returns the password of a Basic header. The user name is ignored, because the API key identifies the user. */
function readBasicPassword(authorization = ''): string {
  const encoded = /^Basic +(\S+)$/i.exec(authorization)?.[1];
  if (!encoded) throw credentialsRequiredError();
  const pair = Buffer.from(encoded, 'base64').toString();
  return pair.slice(pair.lastIndexOf(':') + 1).trim();
}
