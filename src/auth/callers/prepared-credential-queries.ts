import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type SelectQueryBuilder } from 'typeorm';
import { PreparedSql } from '../../common/database/prepared/prepared-sql.js';
import { User } from '../../users/user.entity.js';
import { ApiKey } from '../api-keys/api-key.entity.js';
import { SignIn } from '../sign-ins/sign-in.entity.js';

/**
 * The queries that authenticate a request, with their SQL built once. On one connection, this saves 15% or more
 * of the CPU time of a small request.
 */
@Injectable()
export class PreparedCredentialQueries {
  constructor(
    @InjectRepository(User) private readonly users: Repository<User>,
    @InjectRepository(ApiKey) private readonly keys: Repository<ApiKey>,
    private readonly prepared: PreparedSql,
  ) {}

  findUsersBy(column: 'id' | 'local', value: number | boolean): Promise<User[]> {
    const build = (): SelectQueryBuilder<User> =>
      this.users.createQueryBuilder('user').select([]).where(`user.${column} = :value`);
    return this.prepared.getMany(this.users, `caller: ${column}`, build, { value });
  }

  /** Returns one user for each sign-in that exists, with that sign-in's id. */
  findUsersBySignIns(ids: readonly string[]): Promise<(User & { signInId?: string })[]> {
    const build = (): SelectQueryBuilder<User> =>
      this.users
        .createQueryBuilder('user')
        .innerJoin(SignIn, 'signIn', 'signIn.userId = user.id')
        .select('signIn.id', 'signInId')
        .where('signIn.id IN (:...ids)');
    return this.prepared.getMany(this.users, 'caller: sign-ins', build, { ids });
  }

  findApiKeysByHash(keyHash: string): Promise<ApiKey[]> {
    const build = (): SelectQueryBuilder<ApiKey> =>
      this.keys.createQueryBuilder('key').select([]).where('key.keyHash = :keyHash');
    return this.prepared.getMany(this.keys, 'caller: key', build, { keyHash });
  }
}
