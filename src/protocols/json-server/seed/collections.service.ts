import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { DatabaseReplaced } from '../../../common/events/database-replaced.js';
import { Events } from '../../../common/events/events.js';
import { SECOND } from '../../../common/time/instant.js';
import type { User } from '../../../users/user.entity.js';
import { Collections } from './collections.js';
import { SeedsRepository } from './seeds.repository.js';

/** Every request asks which collections there are, and only a seed changes that. */
@Injectable()
export class CollectionsService {
  /** Another process's seed shows within this time. */
  private readonly cache = new LRUCache<number, Collections>({ max: 1000, ttl: SECOND });

  constructor(
    private readonly seeds: SeedsRepository,
    events: Events,
  ) {
    events.on(DatabaseReplaced, () => this.cache.clear());
  }

  async findAll(actor: User): Promise<Collections> {
    let collections = this.cache.get(actor.id);
    if (!collections) {
      collections = new Collections(await this.seeds.findCollections(actor.id));
      this.cache.set(actor.id, collections);
    }
    return collections;
  }

  invalidate(actor: User): void {
    this.cache.delete(actor.id);
  }
}
