import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { ListDeleting, ListEmptying } from '../../lists/list.events.js';
import { ListsService } from '../../lists/lists.service.js';
import { OutlineRepository } from '../outline/outline.repository.js';
import { PlacementService } from '../outline/placement.service.js';
import type { TodoRef } from '../outline/todo-ref.js';
import { ClearingService } from '../trash/clearing.service.js';
import { END_OF_TIME } from '../trash/purge.service.js';

/** Moves the todos of a deleted list to the trash of its owner's inbox: most of them in steps beforehand, and the rest as it goes. */
@Injectable()
export class ListDeletionListener implements OnModuleInit {
  constructor(
    private readonly outline: OutlineRepository,
    private readonly placement: PlacementService,
    private readonly clearing: ClearingService,
    private readonly lists: ListsService,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.events.on(ListEmptying, async ({ listId, owner }) => {
      await this.clearing.trashMatching(owner, { listId });
      await this.transactions.inSteps(async (size) => {
        await this.lists.get(owner, listId, 'manage');
        const todos = await this.outline.findTrashed(listId, size, END_OF_TIME);
        await this.moveToInbox(owner.id, todos);
        return todos.length === size;
      }, owner);
    });
    this.events.on(ListDeleting, async ({ listId, ownerId }) => {
      const todos = await this.outline.findInList(listId);
      await this.clearing.trashWholeList(ownerId, todos);
      await this.moveToInbox(ownerId, todos);
    });
  }

  private async moveToInbox(ownerId: number, todos: TodoRef[]): Promise<void> {
    if (todos.length > 0)
      await this.placement.moveToList(ownerId, todos, await this.lists.getInboxId(ownerId));
  }
}
