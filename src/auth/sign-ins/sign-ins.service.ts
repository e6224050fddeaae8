import { randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { isUUID } from 'class-validator';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { Schedule } from '../../common/events/schedule.js';
import type { Credential } from '../../common/http/access.js';
import type { Page, PageQuery } from '../../common/http/paging.js';
import { NotFound } from '../../common/http/problem.js';
import { DAY, fromNow, HOUR, now } from '../../common/time/instant.js';
import type { User } from '../../users/user.entity.js';
import { assertEnabled } from '../../users/disabled/assert-enabled.js';
import { PasswordChanged, UserDisabled } from '../../users/user.events.js';
import { CredentialEnded } from '../auth.events.js';
import { sha256, randomSecret } from '../tokens/secrets.js';
import { ACCESS_TOKEN_SECONDS, getTokenFamily, Tokens } from '../tokens/tokens.js';
import { LastUsedTracker } from './last-used-tracker.js';
import type { Grant } from './sign-in-models.js';
import { paginateSignIns } from './sign-in-pages.js';
import type { SignIn } from './sign-in.entity.js';
import { SignInsRepository } from './sign-ins.repository.js';

export const REFRESH_LIFETIME = 30 * DAY;
const MAX_USER_AGENT = 500;

/** Starts, lists and ends sign-ins. */
@Injectable()
export class SignInsService implements OnModuleInit {
  constructor(
    private readonly signIns: SignInsRepository,
    private readonly lastUsed: LastUsedTracker,
    private readonly tokens: Tokens,
    private readonly transactions: Transactions,
    private readonly events: Events,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    this.events.on(PasswordChanged, ({ userId, signInId }) => this.signIns.deleteOthers(userId, signInId));
    this.events.on(UserDisabled, ({ userId }) => this.signIns.deleteOthers(userId));
    this.schedule.every(HOUR, 'clear expired sign-ins', () =>
      this.transactions.run(() => this.signIns.deleteExpired()),
    );
  }

  list(actor: User, credential: Credential, query: PageQuery): Promise<Page<SignIn>> {
    return paginateSignIns(query, async (after, limit) => {
      const signIns = await this.signIns.findPage(actor.id, after, limit);
      return signIns.map((signIn) => ({
        ...signIn,
        lastUsedAt: this.lastUsed.getLastUsedAt(signIn),
        current: signIn.id === credential.signInId,
      }));
    });
  }

  /** Read `user` in the same transaction, so that they cannot be disabled in between. */
  async begin(user: User, userAgent?: string): Promise<Grant> {
    assertEnabled(user);
    const id = randomUUID();
    const refreshToken = `${randomSecret()}.${randomSecret()}`;
    await this.transactions.run(() =>
      this.signIns.insert({
        id,
        userId: user.id,
        familyHash: sha256(getTokenFamily(refreshToken)),
        createdAt: now(),
        userAgent: userAgent?.slice(0, MAX_USER_AGENT) ?? null,
        ...buildRotation(refreshToken),
      }),
    );
    return this.createGrant(id, user, refreshToken);
  }

  isActive(userId: number, id: string): Promise<boolean> {
    return this.signIns.isActive(userId, id);
  }

  /** Ends one of the actor's own sign-ins. */
  async revoke(actor: User, id: string): Promise<void> {
    if (!isUUID(id) || !(await this.isActive(actor.id, id))) throw new NotFound('sign-in');
    await this.end(actor, id);
  }

  end(user: User, id: string): Promise<void> {
    return this.transactions.run(async () => {
      await this.signIns.delete(id);
      await this.events.publish(new CredentialEnded(user.id));
    });
  }

  createGrant(id: string, user: User, refreshToken: string): Grant {
    return {
      accessToken: this.tokens.sign(user.id, id),
      refreshToken,
      expiresIn: ACCESS_TOKEN_SECONDS,
      user,
    };
  }
}

/** The columns that change whenever a sign-in gets a new refresh token. */
export function buildRotation(
  refreshToken: string,
): Pick<SignIn, 'tokenHash' | 'rotatedAt' | 'lastUsedAt' | 'expiresAt'> {
  const at = now();
  return {
    tokenHash: sha256(refreshToken),
    rotatedAt: at,
    lastUsedAt: at,
    expiresAt: fromNow(REFRESH_LIFETIME),
  };
}
