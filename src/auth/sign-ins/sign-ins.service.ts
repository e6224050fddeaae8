import { randomUUID } from 'node:crypto';
import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { isUUID } from 'class-validator';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { Schedule } from '../../common/events/schedule.js';
import type { Credential } from '../../common/http/access.js';
import type { Page, PageQuery } from '../../common/http/paging.js';
import { NotFound } from '../../common/http/problem.js';
import { DAY, fromNow, HOUR, type Instant, now, SECOND } from '../../common/time/instant.js';
import type { User } from '../../users/user.entity.js';
import { PasswordChanged } from '../../users/user.events.js';
import { UsersService } from '../../users/users.service.js';
import { CredentialEnded } from '../auth.events.js';
import { hashOf, randomSecret } from '../tokens/secrets.js';
import { ACCESS_TOKEN_SECONDS, getTokenFamily, invalidToken, Tokens } from '../tokens/tokens.js';
import { LastUsedTracker } from './last-used-tracker.js';
import type { Grant } from './sign-in-models.js';
import { paginateSignIns } from './sign-in-pages.js';
import type { SignIn } from './sign-in.entity.js';
import { SignInsRepository } from './sign-ins.repository.js';

export const REFRESH_LIFETIME = 30 * DAY;
/** For this long, the token before the current one is another tab's, and not a thief's. */
const GRACE_PERIOD = 10 * SECOND;
const MAX_USER_AGENT = 500;

interface Refreshed {
  user: User;
  /** Absent if another tab had replaced the token already. */
  rotatedAt?: Instant;
}

@Injectable()
export class SignInsService implements OnModuleInit {
  private readonly logger = new Logger(SignInsService.name);

  constructor(
    private readonly signIns: SignInsRepository,
    private readonly lastUsed: LastUsedTracker,
    private readonly users: UsersService,
    private readonly tokens: Tokens,
    private readonly transactions: Transactions,
    private readonly events: Events,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    this.events.on(PasswordChanged, ({ userId, signInId }) => this.signIns.deleteOthers(userId, signInId));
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

  async begin(user: User, userAgent?: string): Promise<Grant> {
    const id = randomUUID();
    const refreshToken = `${randomSecret()}.${randomSecret()}`;
    await this.transactions.run(() =>
      this.signIns.insert({
        id,
        userId: user.id,
        familyHash: hashOf(getTokenFamily(refreshToken)),
        createdAt: now(),
        userAgent: userAgent?.slice(0, MAX_USER_AGENT) ?? null,
        ...buildRotation(refreshToken),
      }),
    );
    return this.createGrant(id, user, refreshToken);
  }

  /** A token is judged as of its arrival, however long it then waits for its turn to write. */
  async refresh(refreshToken: string): Promise<Grant> {
    const graceFrom = fromNow(-GRACE_PERIOD);
    const familyHash = hashOf(getTokenFamily(refreshToken));
    const onArrival = await this.signIns.findByFamily(familyHash);
    if (!onArrival) throw invalidToken();
    const wasCurrent = onArrival.tokenHash === hashOf(refreshToken);
    const nextToken = this.tokens.deriveNextRefreshToken(refreshToken);

    // The refusal is thrown outside, since a throw inside would undo the ending of the sign-in.
    const outcome = await this.transactions.run(async (): Promise<Refreshed | undefined> => {
      const signIn = await this.signIns.findByFamily(familyHash);
      if (!signIn) return undefined;
      const user = await this.users.get(signIn.userId);
      if (signIn.tokenHash === hashOf(refreshToken)) {
        const rotation = buildRotation(nextToken);
        await this.signIns.update(signIn.id, rotation);
        return { user, rotatedAt: rotation.rotatedAt };
      }
      const isInTime = wasCurrent || signIn.rotatedAt > graceFrom;
      if (signIn.tokenHash === hashOf(nextToken) && isInTime) return { user };
      await this.end(user, signIn.id);
      return undefined;
    });
    if (!outcome) throw invalidToken();
    if (outcome.rotatedAt) await this.restartGraceAfterSlowCommit(onArrival.id, outcome.rotatedAt);
    return this.createGrant(onArrival.id, outcome.user, nextToken);
  }

  /** Ends one of the actor's own. */
  async revoke(actor: User, id: string): Promise<void> {
    if (!isUUID(id) || !(await this.signIns.isActive(actor.id, id))) throw new NotFound('sign-in');
    await this.end(actor, id);
  }

  end(user: User, id: string): Promise<void> {
    return this.transactions.run(async () => {
      await this.signIns.delete(id);
      await this.events.publish(new CredentialEnded(user.id));
    });
  }

  /** A rotation may share its commit with a long write, and no tab has the new token until that is over. */
  private async restartGraceAfterSlowCommit(id: string, rotatedAt: Instant): Promise<void> {
    if (rotatedAt > fromNow(-SECOND)) return;
    await this.transactions
      .run(() => this.signIns.update(id, { rotatedAt: now() }))
      // The token has been replaced, so its successor must be handed out regardless.
      .catch((error: unknown) => this.logger.error("Could not restart a refresh token's grace", error));
  }

  private createGrant(id: string, user: User, refreshToken: string): Grant {
    return {
      accessToken: this.tokens.sign(user.id, id),
      refreshToken,
      expiresIn: ACCESS_TOKEN_SECONDS,
      user,
    };
  }
}

function buildRotation(
  refreshToken: string,
): Pick<SignIn, 'tokenHash' | 'rotatedAt' | 'lastUsedAt' | 'expiresAt'> {
  const at = now();
  return {
    tokenHash: hashOf(refreshToken),
    rotatedAt: at,
    lastUsedAt: at,
    expiresAt: fromNow(REFRESH_LIFETIME),
  };
}
