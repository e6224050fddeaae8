import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { now } from '../../common/time/instant.js';
import type { Action } from '../../lists/access/permissions.js';
import {
  InboxDeleting,
  InboxEmptying,
  ListDeleting,
  ListEmptying,
  MemberLeaving,
  MemberLeft,
} from '../../lists/list.events.js';
import { ListsService } from '../../lists/lists.service.js';
import type { User } from '../../users/user.entity.js';
import { ClearingService } from '../trash/clearing.service.js';
import { EVER, PurgeService } from '../trash/purge.service.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { type Node, OutlineRepository } from './outline.repository.js';
import { PlacementService } from './placement.service.js';

/** What happens to todos when their list changes: the bulk in steps, and whatever came meanwhile with the change itself. */
@Injectable()
export class ListEffectsService implements OnModuleInit {
  constructor(
    private readonly outline: OutlineRepository,
    private readonly writer: TodoWriter,
    private readonly placement: PlacementService,
    private readonly clearing: ClearingService,
    private readonly purge: PurgeService,
    private readonly lists: ListsService,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    const { events } = this;
    events.on(MemberLeaving, ({ listId, userId, actor }) =>
      this.inSteps(actor, listId, 'read', (size) => this.unassign(actor.id, listId, userId, size)),
    );
    events.on(MemberLeft, ({ listId, userId, actorId }) => this.unassign(actorId, listId, userId));

    events.on(ListEmptying, async ({ listId, owner }) => {
      await this.clearing.trashMatching(owner, { listId });
      await this.inSteps(owner, listId, 'manage', async (size) =>
        this.moveToInbox(owner.id, await this.outline.trashedIn(listId, size, EVER)),
      );
    });
    events.on(ListDeleting, async ({ listId, ownerId }) => {
      const nodes = await this.outline.inList(listId);
      await this.trashLeftovers(ownerId, nodes);
      await this.moveToInbox(ownerId, nodes);
    });

    events.on(InboxEmptying, async ({ owner }) => {
      await this.clearing.trashMatching(owner, {});
      await this.purge.empty(owner);
    });
    events.on(InboxDeleting, async ({ listId, ownerId }) =>
      this.purge.delete(ownerId, await this.outline.inList(listId)),
    );
  }

  /** Until `step` finds no more todos. */
  private inSteps(
    actor: User,
    listId: number,
    action: Action,
    step: (size: number) => Promise<number>,
  ): Promise<void> {
    return this.transactions.inSteps(async (size) => {
      await this.lists.get(actor, listId, action);
      return (await step(size)) === size;
    }, actor);
  }

  private async unassign(actorId: number, listId: number, userId: number, limit?: number): Promise<number> {
    const nodes = await this.outline.assignedTo(userId, listId, limit);
    await this.writer.updateAll(actorId, nodes, { assigneeId: null });
    return nodes.length;
  }

  private async trashLeftovers(ownerId: number, nodes: Node[]): Promise<void> {
    const live = nodes.filter(({ deletedAt }) => !deletedAt);
    const deletedAt = now();
    await this.writer.updateAll(
      ownerId,
      live.filter(({ parentId }) => parentId),
      { deletedAt, trashedWithParent: true },
    );
    await this.writer.updateAll(
      ownerId,
      live.filter(({ parentId }) => !parentId),
      { deletedAt },
    );
  }

  private async moveToInbox(ownerId: number, nodes: Node[]): Promise<number> {
    if (nodes.length > 0) await this.placement.transfer(ownerId, nodes, await this.lists.inboxId(ownerId));
    return nodes.length;
  }
}
