import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { MoreThan, Repository } from 'typeorm';
import type { Range } from '../../common/http/paging.js';
import type { Instant } from '../../common/time/instant.js';
import { ApiKey } from './api-key.entity.js';

@Injectable()
export class ApiKeysRepository {
  constructor(@InjectRepository(ApiKey) private readonly keys: Repository<ApiKey>) {}

  findPage(userId: number, { after, limit }: Range): Promise<ApiKey[]> {
    return this.keys.find({ where: { userId, id: MoreThan(after) }, order: { id: 'ASC' }, take: limit });
  }

  async insert(values: Partial<ApiKey>): Promise<ApiKey> {
    const { keyHash, ...key } = await this.keys.save(values);
    return key;
  }

  async markUsed(id: number, lastUsedAt: Instant): Promise<void> {
    await this.keys.update(id, { lastUsedAt });
  }

  /** Returns whether any key was deleted. */
  async delete(where: { userId: number; id?: number }): Promise<boolean> {
    return Boolean((await this.keys.delete(where)).affected);
  }
}
