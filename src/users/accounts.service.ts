import { Injectable } from '@nestjs/common';
import { Transactions } from '../common/database/transactions.js';
import { Events } from '../common/events/events.js';
import type { Credential } from '../common/http/access.js';
import { Conflict, Forbidden, InvalidInput } from '../common/http/problem.js';
import type { Account } from './account.model.js';
import { DeletionOptions, DeletionPreview, type DeletionPreviewer } from './deletion/deletion-models.js';
import { OwnChanges } from './own-changes.model.js';
import { Passwords } from './passwords/passwords.js';
import type { User } from './user.entity.js';
import { EmailChangeRequested, PasswordChanged, UserDeleting, UserLeaving } from './user.events.js';
import { UsersRepository } from './users.repository.js';
import { differs, UsersService } from './users.service.js';

/** The rules for changing and deleting an account, by its owner or by an admin. */
@Injectable()
export class AccountsService {
  private previewer!: DeletionPreviewer;

  constructor(
    private readonly users: UsersService,
    private readonly repository: UsersRepository,
    private readonly passwords: Passwords,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  /** An address that an admin gives counts as confirmed. */
  createAsAdmin(account: Account): Promise<User> {
    return this.users.create({ ...account, emailConfirmed: true });
  }

  async updateOwn(
    actor: User,
    { currentPassword, ...changes }: Partial<OwnChanges>,
    credential: Credential,
    ip = '',
  ): Promise<User> {
    if (credential.kind === 'sign-in' && differs(changes.email, actor.email))
      await this.events.publish(new EmailChangeRequested(actor.id, ip, currentPassword));
    return this.transactions.run(async () => {
      const user = await this.users.get(actor.id);
      if (credential.kind !== 'sign-in' && differs(changes.email, user.email)) {
        throw new Forbidden('Only a signed-in user can change their e-mail address.');
      }
      return this.users.update(user, changes);
    });
  }

  async updateAsAdmin(actor: User, id: number, { password, ...changes }: Partial<Account>): Promise<User> {
    const passwordHash = password && (await this.passwords.hash(password));
    return this.transactions.run(async () => {
      const user = await this.users.get(id);
      const grantsAccess = Boolean(passwordHash) || differs(changes.role, user.role);
      if (id === actor.id && grantsAccess) {
        throw new Forbidden('Nobody sets their own role, and /users/me/password changes your own password.');
      }
      if (!user.email && (grantsAccess || changes.email)) {
        throw new Forbidden('Only `tickbox user claim` gives the local user credentials or a role.');
      }
      if (!user.email && changes.disabled) {
        throw new Forbidden('The local user cannot be disabled. Start the server with --anonymous off.');
      }
      if (changes.role === 'user' || changes.disabled) await this.assertNotLastAdmin(user);
      if (passwordHash) await this.events.publish(new PasswordChanged(id));
      const confirmation = differs(changes.email, user.email) && { emailConfirmed: true };
      return this.users.update(user, { ...changes, ...confirmation, passwordHash });
    });
  }

  /** For the command line, which has no acting admin. */
  setDisabled(id: number, disabled: boolean): Promise<User> {
    return this.transactions.run(async () => {
      const user = await this.users.get(id);
      if (disabled) await this.assertNotLastAdmin(user);
      return this.users.update(user, { disabled });
    });
  }

  registerDeletionPreviewer(previewer: DeletionPreviewer): void {
    this.previewer = previewer;
  }

  /**
   * Deletes the user's data in steps, and the account last. If that is interrupted, the account can be
   * deleted again.
   */
  async remove(id: number, { heir, dryRun }: DeletionOptions = {}): Promise<DeletionPreview> {
    const user = await this.users.get(id);
    await this.assertNotLastAdmin(user);
    if (heir !== undefined) await this.assertCanInherit(heir, user);
    const preview = await this.previewer.preview(id);
    if (dryRun) return preview;
    // Demote first. If the last two admins delete each other at once, one request then fails before it deletes any
    // todos.
    if (user.role === 'admin') await this.transactions.run(() => this.demoteAdmin(id));
    await this.events.publish(new UserLeaving(user, heir));
    const finish = async (): Promise<void> => {
      await this.assertNotLastAdmin(await this.users.get(id));
      await this.events.publish(new UserDeleting(id, heir));
      await this.repository.delete(id);
    };
    // The outer call serialises with other account changes, and the inner one with this user's own writes.
    await this.transactions.run(() => this.transactions.run(finish, user));
    return preview;
  }

  /** A mistaken heir is refused, because the lists would otherwise go to someone else for good. */
  private async assertCanInherit(heirId: number, from: User): Promise<void> {
    const heir = await this.repository.find(heirId);
    if (!heir || heir.disabled || heir.id === from.id)
      throw InvalidInput.at('heir', 'must be another account, and not a disabled one');
  }

  private async demoteAdmin(id: number): Promise<void> {
    await this.assertNotLastAdmin(await this.users.get(id));
    await this.repository.update(id, { role: 'user' });
  }

  private async assertNotLastAdmin({ role, disabled }: User): Promise<void> {
    if (role === 'admin' && !disabled && (await this.repository.countAdmins()) === 1) {
      throw new Conflict('last_admin', 'This is the last admin. Make another one first.');
    }
  }
}
