import { Injectable } from '@nestjs/common';
import DataLoader from 'dataloader';
import type { User } from '../../users/user.entity.js';
import type { ApiKey } from '../api-keys/api-key.entity.js';
import { PreparedCredentialQueries } from './prepared-credential-queries.js';

/** Looks up the user or the API key behind a request's credential. */
@Injectable()
export class CredentialsRepository {
  /** Requests that arrive together share one query. It starts after the last of them, so no result is stale. */
  private readonly signInLoader = new DataLoader((ids: readonly string[]) => this.findUsersBySignIns(ids), {
    cache: false,
    batchScheduleFn: setImmediate,
  });

  constructor(private readonly queries: PreparedCredentialQueries) {}

  async findLocalUser(): Promise<User | undefined> {
    const [user] = await this.queries.findUsersBy('local', true);
    return user;
  }

  async findUser(id: number): Promise<User | undefined> {
    const [user] = await this.queries.findUsersBy('id', id);
    return user;
  }

  findUserBySignIn(id: string): Promise<User | undefined> {
    return this.signInLoader.load(id);
  }

  async findApiKey(keyHash: string): Promise<ApiKey | undefined> {
    const [key] = await this.queries.findApiKeysByHash(keyHash);
    return key;
  }

  private async findUsersBySignIns(ids: readonly string[]): Promise<(User | undefined)[]> {
    const found = await this.queries.findUsersBySignIns(ids);
    const users = new Map(found.map(({ signInId, ...user }) => [signInId, user]));
    return ids.map((id) => users.get(id));
  }
}
