import { Injectable, type OnModuleInit } from '@nestjs/common';
import { randomSecret, sha256 } from '../../auth/tokens/secrets.js';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { Schedule } from '../../common/events/schedule.js';
import { InvalidInput } from '../../common/http/problem.js';
import { fromNow, HOUR } from '../../common/time/instant.js';
import { AddressesService } from '../../users/addresses/addresses.service.js';
import { EmailChanged, PasswordChanged, UserDisabled } from '../../users/user.events.js';
import { UsersService } from '../../users/users.service.js';
import { LinksRepository } from './links.repository.js';
import type { LinkPurpose } from './sent-link.entity.js';

export interface IssuedLink {
  token: string;
  isEmailTrusted: boolean;
}

/** Issues, checks and revokes the tokens in mailed links. Only a token's hash is stored. */
@Injectable()
export class LinkTokensService implements OnModuleInit {
  constructor(
    private readonly links: LinksRepository,
    private readonly users: UsersService,
    private readonly addresses: AddressesService,
    private readonly transactions: Transactions,
    private readonly events: Events,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    for (const type of [EmailChanged, UserDisabled])
      this.events.on<{ userId: number }>(type, ({ userId }) => this.revoke({ userId }));
    this.events.on(PasswordChanged, ({ userId }) => this.revokeResets(userId));
    this.schedule.every(HOUR, 'clear expired links', () =>
      this.transactions.run(() => this.links.deleteExpired()),
    );
  }

  /** Returns undefined if the address has no account that may use such a link. */
  issue(purpose: LinkPurpose, email: string, lifetime: number): Promise<IssuedLink | undefined> {
    const token = randomSecret();
    return this.transactions.run(async () => {
      const user = await this.users.findByEmail(email);
      if (!user || user.disabled) return undefined;
      if (purpose === 'reset' && !(await this.addresses.mayResetPassword(user))) return undefined;
      await this.links.insert({
        tokenHash: sha256(token),
        userId: user.id,
        purpose,
        expiresAt: fromNow(lifetime),
      });
      return { token, isEmailTrusted: this.addresses.isTrusted(user) };
    });
  }

  /** Returns the id of the token's user, or throws. */
  async verify(token: string, purpose: LinkPurpose): Promise<number> {
    const link = await this.links.find(sha256(token), purpose);
    if (!link) throw invalidLinkError();
    return link.userId;
  }

  /** Revokes a user's tokens for one purpose, or all of them. Call it in a transaction. */
  revoke(which: { userId: number; purpose?: LinkPurpose }): Promise<void> {
    return this.links.delete(which);
  }

  /** Not for an unconfirmed address: a stranger who holds it could then void every link that its owner asks for. */
  private async revokeResets(userId: number): Promise<void> {
    if (this.addresses.isTrusted(await this.users.get(userId)))
      await this.revoke({ userId, purpose: 'reset' });
  }
}

function invalidLinkError(): InvalidInput {
  return InvalidInput.at('token', 'is unknown, used or expired. Ask for a new link');
}
