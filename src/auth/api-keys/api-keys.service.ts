import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { type Page, type PageQuery, paginate } from '../../common/http/paging.js';
import { InvalidInput, NotFound, Unauthenticated } from '../../common/http/problem.js';
import { fromNow, MINUTE, now } from '../../common/time/instant.js';
import type { User } from '../../users/user.entity.js';
import { AccountRecovered, LocalUserClaimed } from '../../users/user.events.js';
import { CredentialEnded } from '../auth.events.js';
import { CredentialsRepository } from '../callers/credentials.repository.js';
import { randomSecret, sha256 } from '../tokens/secrets.js';
import { invalidToken } from '../tokens/tokens.js';
import type { ApiKey } from './api-key.entity.js';
import { ApiKeysRepository } from './api-keys.repository.js';

export const KEY_PREFIX = 'tbx_';

@Injectable()
export class ApiKeysService implements OnModuleInit {
  private readonly logger = new Logger(ApiKeysService.name);
  private readonly beingMarkedUsed = new Set<number>();

  constructor(
    private readonly keys: ApiKeysRepository,
    private readonly credentials: CredentialsRepository,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    for (const type of [AccountRecovered, LocalUserClaimed])
      this.events.on(type, ({ userId }) => this.keys.delete({ userId }));
  }

  list(actor: User, query: PageQuery): Promise<Page<ApiKey>> {
    return paginate(query, (range) => this.keys.findPage(actor.id, range));
  }

  async create(actor: User, draft: Partial<ApiKey>): Promise<ApiKey> {
    if (draft.expiresAt && draft.expiresAt <= now())
      throw InvalidInput.at('expiresAt', 'must be in the future');
    const key = KEY_PREFIX + randomSecret();
    const stored = await this.transactions.run(() =>
      this.keys.insert({ ...draft, userId: actor.id, keyHash: sha256(key), createdAt: now() }),
    );
    return { ...stored, key };
  }

  revoke(actor: User, id: number): Promise<void> {
    return this.transactions.run(async () => {
      if (!(await this.keys.delete({ userId: actor.id, id }))) throw new NotFound('API key');
      await this.events.publish(new CredentialEnded(actor.id));
    });
  }

  async verify(secret: string): Promise<ApiKey> {
    const key = await this.credentials.findApiKey(sha256(secret));
    if (!key) throw invalidToken();
    if (key.expiresAt && key.expiresAt <= now())
      throw new Unauthenticated('key_expired', 'The key has expired.');
    if ((key.lastUsedAt ?? '') < fromNow(-MINUTE) && !this.beingMarkedUsed.has(key.id)) {
      // Wait 250 ms at most: a read must not queue behind a long write just to update lastUsedAt.
      await Promise.race([this.markUsed(key.id), sleep(250, undefined, { ref: false })]);
    }
    return key;
  }

  private async markUsed(id: number): Promise<void> {
    this.beingMarkedUsed.add(id);
    await this.transactions
      .run(() => this.keys.markUsed(id, now()))
      .catch((error: unknown) => this.logger.error('Could not record the use of a key', error));
    this.beingMarkedUsed.delete(id);
  }
}
