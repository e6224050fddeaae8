import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import DataLoader from 'dataloader';
import { LessThan, MoreThan, Not, Repository } from 'typeorm';
import { PreparedTable } from '../../common/database/prepared-table.js';
import { now } from '../../common/time/instant.js';
import { User } from '../../users/user.entity.js';
import { SignInFailure } from '../throttle/sign-in-failure.entity.js';
import { SignIn } from './sign-in.entity.js';

@Injectable()
export class SignInsRepository {
  private readonly users: PreparedTable<User>;
  /** Requests that arrive together share a query. It starts after the last of them, so none gets a stale answer. */
  private readonly owners = new DataLoader((ids: readonly string[]) => this.usersOf(ids), {
    cache: false,
    batchScheduleFn: setImmediate,
  });

  constructor(
    @InjectRepository(SignIn) private readonly signIns: Repository<SignIn>,
    @InjectRepository(SignInFailure) private readonly failures: Repository<SignInFailure>,
    @InjectRepository(User) users: Repository<User>,
  ) {
    this.users = new PreparedTable(users, 'user');
  }

  userOf(id: string): Promise<User | undefined> {
    return this.owners.load(id);
  }

  findByFamily(familyHash: string): Promise<SignIn | null> {
    return this.signIns.findOneBy({ familyHash, expiresAt: MoreThan(now()) });
  }

  async save(signIn: SignIn): Promise<void> {
    await this.signIns.upsert(signIn, ['id']);
  }

  async delete(id: string): Promise<void> {
    await this.signIns.delete({ id });
  }

  async deleteOthers(userId: number, keptId = ''): Promise<void> {
    await this.signIns.delete({ userId, id: Not(keptId) });
  }

  findFailure(source: string): Promise<SignInFailure | null> {
    return this.failures.findOneBy({ source, expiresAt: MoreThan(now()) });
  }

  async saveFailure(failure: SignInFailure): Promise<void> {
    await this.failures.upsert(failure, ['source']);
  }

  async deleteFailure(source: string): Promise<void> {
    await this.failures.delete({ source });
  }

  async deleteExpired(): Promise<void> {
    await this.signIns.delete({ expiresAt: LessThan(now()) });
    await this.failures.delete({ expiresAt: LessThan(now()) });
  }

  private async usersOf(ids: readonly string[]): Promise<(User | undefined)[]> {
    const rows = await this.users.statements.rows<{ signInId: string }>(
      'SELECT u.*, s."id" AS "signInId" FROM "sign_ins" s JOIN "users" u ON u."id" = s."userId" WHERE s."id" IN (:...ids)',
      { ids },
    );
    const users = new Map(rows.map((row) => [row.signInId, this.users.hydrate(row)]));
    return ids.map((id) => users.get(id));
  }
}
