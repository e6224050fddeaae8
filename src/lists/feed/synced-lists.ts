import { Injectable } from '@nestjs/common';
import {
  type Audience,
  FeedRegistry,
  type SyncedType,
  type WalkPosition,
} from '../../common/events/feed-registry.js';
import type { User } from '../../users/user.entity.js';
import { ListDto } from '../dto/list.dto.js';
import { List } from '../list.entity.js';
import { ListsChanged } from '../list.events.js';
import { ListsRepository } from '../lists.repository.js';

@Injectable()
export class SyncedLists implements SyncedType<List> {
  readonly name = 'list';
  readonly entity = List;
  readonly dto = ListDto;
  readonly event = ListsChanged;

  constructor(
    private readonly lists: ListsRepository,
    registry: FeedRegistry,
  ) {
    registry.register(this);
  }

  getAudience({ id }: List): Audience {
    return { listId: id };
  }

  walk(actor: User, after: WalkPosition, limit: number): Promise<WalkPosition[]> {
    return this.lists.findPage(actor.id, { after: after.id, limit });
  }

  load(actor: User, ids: number[]): Promise<List[]> {
    return this.lists.findByIds(actor.id, ids);
  }
}
