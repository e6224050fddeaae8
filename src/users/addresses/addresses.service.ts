import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Settings } from '../../common/config/settings.js';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import type { User } from '../user.entity.js';
import { AccountRecovered, AccountTakenOver, AccountTakingOver } from '../user.events.js';
import { UsersService } from '../users.service.js';
import { isEmailTrusted } from './email-trust.js';

/** The domain of a stand-in address. No mail is ever delivered under `.invalid`. */
export const STAND_IN_DOMAIN = '@unconfirmed.invalid';

/** What happens when someone shows that they read a mailbox whose address an account has. */
@Injectable()
export class AddressesService {
  constructor(
    private readonly users: UsersService,
    private readonly settings: Settings,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  isTrusted(user: User): boolean {
    return isEmailTrusted(user, this.settings);
  }

  confirm(userId: number): Promise<void> {
    return this.transactions.run(async () => {
      await this.users.update(await this.users.get(userId), { emailConfirmed: true, formerEmail: null });
    });
  }

  /** For a link that was mailed to `email`, which need not be the address of the user who follows it. */
  confirmIfCurrent(userId: number, email: string): Promise<void> {
    return this.transactions.run(async () => {
      if ((await this.users.get(userId)).email === email) await this.confirm(userId);
    });
  }

  /**
   * A single sign-on account gets no password by mail, because it would then outlive its removal at the provider.
   * An unconfirmed one does, or it could keep the mailbox's owner out.
   */
  async mayResetPassword(user: User): Promise<boolean> {
    return !this.isTrusted(user) || this.users.hasPassword(user);
  }

  /** Call it before `recoverAccount`, outside any transaction. It does the long part of that work in steps. */
  async prepareRecovery(userId: number): Promise<void> {
    const user = await this.users.get(userId);
    if (!this.isTrusted(user)) await this.events.publish(new AccountTakingOver(user));
  }

  /**
   * Sets the password after a reset by mail, which also confirms the address. Someone else may have held the
   * account, so listeners remove what they set up.
   */
  recoverAccount(userId: number, passwordHash: string): Promise<void> {
    return this.transactions.run(async () => {
      const user = await this.users.get(userId);
      // This part is the user's own write, so that it cannot overlap one that adds a webhook or a member.
      await this.transactions.run(async () => {
        await this.events.publish(new AccountRecovered(userId));
        if (!this.isTrusted(user)) await this.events.publish(new AccountTakenOver(user));
      }, user);
      await this.users.setPasswordHash(userId, passwordHash);
      await this.confirm(userId);
    });
  }

  /**
   * Frees an address for the owner of its mailbox, if the account that has it never confirmed it. That account
   * keeps everything else. It goes back to its former address if that is free, and otherwise gets a stand-in.
   */
  release(email: string): Promise<void> {
    return this.transactions.run(async () => {
      const holder = await this.users.findByEmail(email);
      if (!holder || this.isTrusted(holder)) return;
      const { formerEmail } = holder;
      const canGoBack = formerEmail !== null && !(await this.users.findByEmail(formerEmail));
      const newEmail = canGoBack ? formerEmail : `account-${randomUUID().slice(0, 8)}${STAND_IN_DOMAIN}`;
      await this.users.update(holder, { email: newEmail, formerEmail: null });
    });
  }
}
