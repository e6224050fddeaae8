import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { MemberLeaving, MemberLeft } from '../../lists/list.events.js';
import { ListsService } from '../../lists/lists.service.js';
import { OutlineRepository } from '../outline/outline.repository.js';
import { TodoWriter } from '../writing/todo-writer.js';

/** Unassigns the todos of a member who leaves a list: most of them in steps beforehand, and the rest as they leave. */
@Injectable()
export class MemberRemovalListener implements OnModuleInit {
  constructor(
    private readonly outline: OutlineRepository,
    private readonly writer: TodoWriter,
    private readonly lists: ListsService,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.events.on(MemberLeaving, ({ listId, userId, actor }) =>
      this.transactions.inSteps(async (size) => {
        await this.lists.get(actor, listId);
        return (await this.unassign(actor.id, listId, userId, size)) === size;
      }, actor),
    );
    this.events.on(MemberLeft, ({ listId, userId, actorId }) => this.unassign(actorId, listId, userId));
  }

  private async unassign(actorId: number, listId: number, userId: number, limit?: number): Promise<number> {
    const todos = await this.outline.findAssignedTo(userId, listId, limit);
    await this.writer.updateAll(actorId, todos, { assigneeId: null });
    return todos.length;
  }
}
