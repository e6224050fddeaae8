import { Injectable } from '@nestjs/common';
import { Transactions } from '../common/database/transactions.js';
import { Events } from '../common/events/events.js';
import { type Page, type PageQuery, paginate } from '../common/http/paging.js';
import { Conflict, InvalidInput, NotFound } from '../common/http/problem.js';
import { now } from '../common/time/instant.js';
import { serverTimeZone } from '../common/time/zone.js';
import type { Account } from './account.model.js';
import { Passwords } from './passwords/passwords.js';
import type { User } from './user.entity.js';
import {
  EmailChanged,
  EmailConfirmed,
  LocalUserClaimed,
  PasswordChanged,
  TimeZoneChanged,
  UserCreated,
  UserDisabled,
  UserRenamed,
} from './user.events.js';
import { UsersRepository } from './users.repository.js';

/** Finds, creates and stores users. Other features call this service. */
@Injectable()
export class UsersService {
  constructor(
    private readonly users: UsersRepository,
    private readonly passwords: Passwords,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  list(query: PageQuery): Promise<Page<User>> {
    return paginate(query, (range) => this.users.findPage(range));
  }

  async get(id: number): Promise<User> {
    const user = await this.users.find(id);
    if (!user) throw new NotFound('user');
    return user;
  }

  /** Ids with no user are left out. The order is not defined. */
  findByIds(ids: number[]): Promise<User[]> {
    return this.users.findAll(ids);
  }

  findByEmail(email: string): Promise<User | null> {
    return this.users.findByEmail(email);
  }

  /** Null if the address has no account, or the account has no password. */
  findPasswordHash(email: string): Promise<string | null> {
    return this.users.findPasswordHash(email);
  }

  async hasAdmin(): Promise<boolean> {
    return (await this.users.countAdmins()) > 0;
  }

  /** Returns the local user, creating it on first use. A hosted server therefore never has one. */
  async localUser(): Promise<User> {
    return (
      (await this.users.findLocal()) ??
      this.transactions.run(
        async () => (await this.users.findLocal()) ?? this.insert({ local: true, name: 'Local user' }),
      )
    );
  }

  async isLocalUserClaimed(): Promise<boolean> {
    return Boolean((await this.users.findLocal())?.email);
  }

  async create({ password, ...account }: Account): Promise<User> {
    const passwordHash = await this.passwords.hash(password);
    return this.insertWithEmail({ ...account, passwordHash });
  }

  /** For a user who signs in through single sign-on. */
  createWithoutPassword(account: Omit<Account, 'password'>): Promise<User> {
    return this.insertWithEmail(account);
  }

  async hasPassword({ email }: User): Promise<boolean> {
    return email !== null && (await this.users.findPasswordHash(email)) !== null;
  }

  /** Gives the local user credentials, which ends anonymous access to their todos. */
  async claim({ password, ...account }: Account): Promise<User> {
    const passwordHash = await this.passwords.hash(password);
    return this.transactions.run(async () => {
      const local = await this.localUser();
      if (local.email) throw new Conflict('already_claimed', `The local user is already ${local.email}.`);
      await this.events.publish(new LocalUserClaimed(local.id));
      const name = local.name === 'Local user' ? defaultName(account.email) : local.name;
      return this.update(local, { name, ...account, passwordHash });
    });
  }

  /** Sets the password, and ends all the user's sign-ins except `signInId`. */
  async setPassword(id: number, password: string, signInId?: string): Promise<void> {
    await this.setPasswordHash(id, await this.passwords.hash(password), signInId);
  }

  /** Like `setPassword`, for use inside a transaction. The caller hashes beforehand, because hashing is slow. */
  setPasswordHash(id: number, passwordHash: string, signInId?: string): Promise<void> {
    return this.transactions.run(async () => {
      await this.update(await this.get(id), { passwordHash });
      await this.events.publish(new PasswordChanged(id, signInId));
    });
  }

  /**
   * Stores the changes and publishes their events. The caller checks permissions and opens the transaction.
   * A new address is unconfirmed, unless the changes say otherwise.
   */
  async update(user: User, { passwordHash, ...given }: Partial<User>): Promise<User> {
    const isNewEmail = differs(given.email, user.email);
    if (isNewEmail) {
      if (!given.email) throw InvalidInput.at('email', 'cannot be null');
      await this.assertEmailUnused(given.email);
    }
    const changes = isNewEmail ? { ...leaveEmail(user), ...given } : given;
    const after = { ...user, ...changes };
    await this.users.update(user.id, { ...changes, passwordHash });
    if (differs(changes.name, user.name)) await this.events.publish(new UserRenamed(user.id));
    if (isNewEmail) await this.events.publish(new EmailChanged(user, after));
    if (changes.emailConfirmed) await this.publishConfirmation(after);
    if (differs(changes.timeZone, user.timeZone)) await this.events.publish(new TimeZoneChanged(user.id));
    if (changes.disabled && !user.disabled) await this.events.publish(new UserDisabled(user.id));
    return after;
  }

  /** Like `create`, for use inside a transaction. The caller hashes beforehand, because hashing is slow. */
  insertWithEmail(values: Partial<User> & { email: string }): Promise<User> {
    return this.transactions.run(async () => {
      await this.assertEmailUnused(values.email);
      return this.insert({ name: defaultName(values.email), ...values });
    });
  }

  private async insert(values: Partial<User>): Promise<User> {
    const timeZone = values.timeZone ?? serverTimeZone();
    const user = await this.users.insert({ ...values, timeZone, createdAt: now() });
    await this.events.publish(new UserCreated(user.id));
    if (user.emailConfirmed) await this.publishConfirmation(user);
    return user;
  }

  private async publishConfirmation({ id, email }: User): Promise<void> {
    if (email) await this.events.publish(new EmailConfirmed(id, email));
  }

  private async assertEmailUnused(email: string): Promise<void> {
    if (await this.users.findByEmail(email)) {
      throw new Conflict(
        'email_taken',
        'That e-mail address already has an account. If the address is yours, reset the password.',
      );
    }
  }
}

/** Whether an update sets a field to a new value. An absent field changes nothing. */
export function differs<T>(change: T | undefined, current: T): boolean {
  return change !== undefined && change !== current;
}

/** The columns that change with the address. Of several unconfirmed addresses in a row, none becomes the former one. */
function leaveEmail({ email, emailConfirmed, legacyEmail, formerEmail }: User): Partial<User> {
  return {
    emailConfirmed: false,
    legacyEmail: false,
    formerEmail: emailConfirmed || legacyEmail ? email : (formerEmail ?? email),
  };
}

function defaultName(email: string): string {
  return email.slice(0, email.lastIndexOf('@'));
}
