import { randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { Schedule } from '../../common/events/schedule.js';
import { DAY, fromNow, HOUR, now, SECOND } from '../../common/time/instant.js';
import type { User } from '../../users/user.entity.js';
import { PasswordChanged } from '../../users/user.events.js';
import { UsersService } from '../../users/users.service.js';
import { CredentialEnded } from '../auth.events.js';
import { hashOf, randomSecret } from '../tokens/secrets.js';
import { ACCESS_SECONDS, familyOf, invalidToken, Tokens } from '../tokens/tokens.js';
import type { Grant } from './sign-in-models.js';
import { SignInsRepository } from './sign-ins.repository.js';

export const REFRESH_LIFETIME = 30 * DAY;
/** For this long, the token before the current one is another tab's, and not a thief's. */
const GRACE = 10 * SECOND;

@Injectable()
export class SignInsService implements OnModuleInit {
  constructor(
    private readonly signIns: SignInsRepository,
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

  begin(user: User): Promise<Grant> {
    return this.transactions.run(() => this.store(randomUUID(), user, `${randomSecret()}.${randomSecret()}`));
  }

  async refresh(refreshToken: string): Promise<Grant> {
    // The refusal is thrown outside, since a throw inside would undo the ending of the sign-in.
    const grant = await this.transactions.run(async () => {
      const signIn = await this.signIns.findByFamily(hashOf(familyOf(refreshToken)));
      if (!signIn) return undefined;
      const user = await this.users.get(signIn.userId);
      const successor = this.tokens.successorOf(refreshToken);
      if (signIn.tokenHash === hashOf(refreshToken)) return this.store(signIn.id, user, successor);
      if (signIn.tokenHash === hashOf(successor) && signIn.rotatedAt > fromNow(-GRACE)) {
        return this.grant(signIn.id, user, successor);
      }
      await this.end(user, signIn.id);
      return undefined;
    });
    if (!grant) throw invalidToken();
    return grant;
  }

  end(user: User, id: string): Promise<void> {
    return this.transactions.run(async () => {
      await this.signIns.delete(id);
      await this.events.publish(new CredentialEnded(user.id));
    });
  }

  private async store(id: string, user: User, refreshToken: string): Promise<Grant> {
    await this.signIns.save({
      id,
      userId: user.id,
      familyHash: hashOf(familyOf(refreshToken)),
      tokenHash: hashOf(refreshToken),
      rotatedAt: now(),
      expiresAt: fromNow(REFRESH_LIFETIME),
    });
    return this.grant(id, user, refreshToken);
  }

  private grant(id: string, user: User, refreshToken: string): Grant {
    return { accessToken: this.tokens.sign(user.id, id), refreshToken, expiresIn: ACCESS_SECONDS, user };
  }
}
