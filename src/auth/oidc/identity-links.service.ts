import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { Conflict, Forbidden } from '../../common/http/problem.js';
import { MeService, type SingleSignOnLinks } from '../../users/me.service.js';
import type { User } from '../../users/user.entity.js';
import { AccountRecovered } from '../../users/user.events.js';
import { UsersService } from '../../users/users.service.js';
import { SignInsService } from '../sign-ins/sign-ins.service.js';
import { IdentitiesRepository } from './identities.repository.js';
import type { OidcFlow, ProviderUser } from './oidc-models.js';

/** Links an existing account to a user of the provider, and unlinks it. */
@Injectable()
export class IdentityLinksService implements SingleSignOnLinks, OnModuleInit {
  constructor(
    private readonly identities: IdentitiesRepository,
    private readonly users: UsersService,
    private readonly me: MeService,
    private readonly signIns: SignInsService,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.me.register(this);
    this.events.on(AccountRecovered, ({ userId }) => this.identities.deleteByUser(userId));
  }

  isLinked(userId: number): Promise<boolean> {
    return this.identities.existsForUser(userId);
  }

  /** Replaces any earlier link. */
  link({ issuer, subject }: ProviderUser, { userId, signInId }: Required<OidcFlow>['linkTo']): Promise<void> {
    return this.transactions.run(async () => {
      if (!(await this.signIns.isActive(userId, signInId)))
        throw new Forbidden('You were signed out meanwhile. Sign in, and link the account again.');
      const identity = await this.identities.find(issuer, subject);
      if (identity && identity.userId !== userId)
        throw new Conflict('already_linked', 'That sign-in belongs to another Tickbox account.');
      await this.identities.deleteByUser(userId);
      await this.identities.insert({ issuer, subject, userId });
    });
  }

  unlink(actor: User): Promise<void> {
    return this.transactions.run(async () => {
      if (!(await this.users.hasPassword(actor)))
        throw new Conflict(
          'no_password',
          'Your account has no password, so you could not sign in again. Ask an admin to set one first.',
        );
      await this.identities.deleteByUser(actor.id);
    });
  }
}
