import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { PreparedTable } from '../../common/database/prepared-table.js';
import type { Instant } from '../../common/time/instant.js';
import { ApiKey } from './api-key.entity.js';

@Injectable()
export class ApiKeysRepository {
  private readonly table: PreparedTable<ApiKey>;

  constructor(@InjectRepository(ApiKey) private readonly keys: Repository<ApiKey>) {
    this.table = new PreparedTable(keys, 'key');
  }

  ownedBy(userId: number): Promise<ApiKey[]> {
    return this.keys.find({ where: { userId }, order: { id: 'ASC' } });
  }

  findByHash(keyHash: string): Promise<ApiKey | undefined> {
    return this.table.selectOne(['key.keyHash = :keyHash'], { keyHash });
  }

  insert(key: Partial<ApiKey>): Promise<ApiKey> {
    return this.table.insert(key);
  }

  markUsed(id: number, lastUsedAt: Instant): Promise<void> {
    return this.table.update({ id }, { lastUsedAt });
  }

  /** Says whether there was any. */
  async delete(which: { userId: number; id?: number }): Promise<boolean> {
    return Boolean((await this.keys.delete(which)).affected);
  }
}
