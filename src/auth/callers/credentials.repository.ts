import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import DataLoader from 'dataloader';
import { Repository, type SelectQueryBuilder } from 'typeorm';
import { PreparedSql } from '../../common/database/prepared/prepared-sql.js';
import type { Bindings } from '../../common/database/prepared/statement.js';
import { User } from '../../users/user.entity.js';
import { ApiKey } from '../api-keys/api-key.entity.js';
import { SignIn } from '../sign-ins/sign-in.entity.js';

/** Finds who is asking. Every request comes through here, so its SQL is prepared. */
@Injectable()
export class CredentialsRepository {
  /** Requests that arrive together share a query. It starts after the last of them, so none gets a stale answer. */
  private readonly signInLoader = new DataLoader((ids: readonly string[]) => this.findUsersBySignIns(ids), {
    cache: false,
    batchScheduleFn: setImmediate,
  });

  constructor(
    @InjectRepository(User) private readonly users: Repository<User>,
    @InjectRepository(ApiKey) private readonly keys: Repository<ApiKey>,
    private readonly prepared: PreparedSql,
  ) {}

  findLocalUser(): Promise<User | undefined> {
    return this.userWhere('user.local = :local', { local: true });
  }

  findUser(id: number): Promise<User | undefined> {
    return this.userWhere('user.id = :id', { id });
  }

  findUserBySignIn(id: string): Promise<User | undefined> {
    return this.signInLoader.load(id);
  }

  async findApiKey(keyHash: string): Promise<ApiKey | undefined> {
    const build = (): SelectQueryBuilder<ApiKey> =>
      this.keys.createQueryBuilder('key').select([]).where('key.keyHash = :keyHash');
    const [key] = await this.prepared.getMany(this.keys, 'caller: key', build, { keyHash });
    return key;
  }

  private async userWhere(condition: string, parameters: Bindings): Promise<User | undefined> {
    const build = (): SelectQueryBuilder<User> =>
      this.users.createQueryBuilder('user').select([]).where(condition);
    const [user] = await this.prepared.getMany(this.users, `caller: ${condition}`, build, parameters);
    return user;
  }

  private async findUsersBySignIns(ids: readonly string[]): Promise<(User | undefined)[]> {
    const build = (): SelectQueryBuilder<User> =>
      this.users
        .createQueryBuilder('user')
        .innerJoin(SignIn, 'signIn', 'signIn.userId = user.id')
        .select('signIn.id', 'signInId')
        .where('signIn.id IN (:...ids)');
    const found: (User & { signInId?: string })[] = await this.prepared.getMany(
      this.users,
      'caller: sign-ins',
      build,
      { ids },
    );
    const users = new Map(found.map(({ signInId, ...user }) => [signInId, user]));
    return ids.map((id) => users.get(id));
  }
}
