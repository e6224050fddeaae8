import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Collection } from '../records/record-store.js';
import { SeedRow } from './seed.entity.js';

@Injectable()
export class SeedsRepository {
  constructor(@InjectRepository(SeedRow) private readonly seeds: Repository<SeedRow>) {}

  async findCollections(userId: number): Promise<Collection[]> {
    return (await this.seeds.findOneBy({ userId }))?.collections ?? [];
  }

  find(userId: number): Promise<SeedRow | null> {
    return this.seeds.findOne({
      where: { userId },
      select: { userId: true, collections: true, digests: true },
    });
  }

  async save(seed: SeedRow): Promise<void> {
    await this.seeds.upsert(seed, ['userId']);
  }
}
