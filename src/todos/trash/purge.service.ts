import { Injectable, type OnModuleInit } from '@nestjs/common';
import { getIds } from '../../common/database/ids.js';
import { Transactions } from '../../common/database/transactions.js';
import { Schedule } from '../../common/events/schedule.js';
import { DAY, fromNow, HOUR, type Instant } from '../../common/time/instant.js';
import { may } from '../../lists/access/permissions.js';
import { ListsService } from '../../lists/lists.service.js';
import type { User } from '../../users/user.entity.js';
import { OutlineRepository } from '../outline/outline.repository.js';
import type { TodoRef } from '../outline/todo-ref.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { isTruncated } from './clearing.service.js';

const KEPT_FOR = 30 * DAY;
/** Later than any instant. */
export const END_OF_TIME = '9999';

/** Deletes todos for good, in steps. */
@Injectable()
export class PurgeService implements OnModuleInit {
  constructor(
    private readonly outline: OutlineRepository,
    private readonly writer: TodoWriter,
    private readonly lists: ListsService,
    private readonly transactions: Transactions,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    this.schedule.every(HOUR, 'clear old trash', async () => {
      const cutoff = fromNow(-KEPT_FOR);
      for (const { id, ownerId } of await this.outline.findListsWithTrash(cutoff)) {
        const step = (size: number): Promise<boolean> => this.deleteSome(ownerId, id, cutoff, size);
        await this.transactions.inSteps(step, { job: 'old trash' });
      }
    });
  }

  /** Empties the trash of every list that the actor may clear. */
  async empty(actor: User): Promise<void> {
    for (const { id, role } of await this.lists.list(actor)) {
      if (may(role, 'clear')) await this.emptyList(actor, id);
    }
  }

  async emptyList(actor: User, id: number): Promise<void> {
    if ((await this.outline.findTrashed(id, 1, END_OF_TIME)).length === 0) return;
    await this.transactions.inSteps(
      async (size) =>
        (await this.lists.allows(actor, id, 'clear')) && this.deleteSome(actor.id, id, END_OF_TIME, size),
      actor,
    );
  }

  /** Deletes todos in the caller's transaction, and clears the `parentId` and `nextId` that referred to them. */
  async delete(actorId: number, refs: TodoRef[]): Promise<void> {
    if (refs.length === 0) return;
    await this.writer.deleteAll(actorId, refs);
    for (const reference of ['parentId', 'nextId'] as const) {
      const left = await this.outline.findReferringTo(getIds(refs), reference);
      await this.writer.updateAll(actorId, left, { [reference]: null });
    }
  }

  /** Subtasks go before their parent. Returns false once none is left. */
  private async deleteSome(
    actorId: number,
    listId: number,
    trashedBefore: Instant,
    size: number,
  ): Promise<boolean> {
    const some = await this.outline.findTrashedForUpdate(listId, size, trashedBefore);
    if (some.length === 0) return false;
    const levels = await this.outline.findLevelsForUpdate(getIds(some), { trashedBefore }, size);
    const next = isTruncated(levels, size) ? (levels.at(-1) ?? []) : [...some, ...levels.flat()];
    await this.delete(actorId, [...new Map(next.map((todo) => [todo.id, todo])).values()]);
    return true;
  }
}
