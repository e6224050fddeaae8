import { Injectable, type OnModuleInit } from '@nestjs/common';
import { idsOf } from '../../common/database/ids.js';
import { Transactions } from '../../common/database/transactions.js';
import { Schedule } from '../../common/events/schedule.js';
import { assertVersion, type Expected } from '../../common/http/preconditions.js';
import { NotFound } from '../../common/http/problem.js';
import { DAY, fromNow, HOUR, now } from '../../common/time/instant.js';
import { refusalOf } from '../../lists/access/permissions.js';
import type { User } from '../../users/user.entity.js';
import { type Node, OutlineRepository } from '../outline/outline.repository.js';
import { MAX_DEPTH } from '../outline/placement.service.js';
import type { TodoFilter } from '../querying/todo-query.js';
import type { Todo } from '../todo.entity.js';
import { TodosRepository } from '../todos.repository.js';
import { TodosService } from '../todos.service.js';
import { TodoWriter } from '../writing/todo-writer.js';

const KEPT_FOR = 30 * DAY;
const RESTORED = { deletedAt: null, trashedWithParent: false };

@Injectable()
export class TrashService implements OnModuleInit {
  constructor(
    private readonly service: TodosService,
    private readonly todos: TodosRepository,
    private readonly outline: OutlineRepository,
    private readonly writer: TodoWriter,
    private readonly transactions: Transactions,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    this.schedule.every(HOUR, 'clear old trash', () =>
      this.purge(() => this.outline.trashedBefore(fromNow(-KEPT_FOR))),
    );
  }

  trash(actor: User, id: number, expected?: Expected): Promise<Todo> {
    return this.transactions.run(async () => {
      const todo = await this.service.getEditable(actor, id, expected);
      const deletedAt = now();
      await this.trashSubtasks(actor.id, [todo], deletedAt);
      return this.writer.update(actor.id, todo, { deletedAt });
    });
  }

  async trashMatching(actor: User, filter: TodoFilter): Promise<void> {
    await this.transactions.run(async () =>
      this.trashAll(actor.id, await this.outline.clearable(actor, filter)),
    );
  }

  /** Passes over those that are in the trash already. */
  async trashAll(actorId: number, nodes: Node[]): Promise<void> {
    const live = nodes.filter((node) => !node.deletedAt);
    const deletedAt = now();
    const taken = await this.trashSubtasks(actorId, live, deletedAt);
    await this.writer.updateAll(
      actorId,
      live.filter(({ id }) => !taken.has(id)),
      { deletedAt },
    );
  }

  /** Restoring a todo that is not in the trash changes nothing, so a retry is safe. */
  restore(actor: User, id: number, expected?: Expected): Promise<Todo> {
    return this.transactions.run(async () => {
      const todo = await this.todos.find(actor, id, 'edit');
      if (!todo) throw (await this.todos.find(actor, id)) ? refusalOf('edit') : new NotFound('todo');
      assertVersion(todo, expected);
      if (!todo.deletedAt) return todo;
      const levels = await this.outline.levelsBelow([id], 'trashedWithParent');
      await this.writer.updateAll(actor.id, levels.flat(), RESTORED);
      const parentId = (await this.fitsUnderParent(actor, todo, levels.length)) ? todo.parentId : null;
      return this.writer.update(actor.id, todo, { ...RESTORED, parentId });
    });
  }

  empty(actor: User): Promise<void> {
    return this.purge(() => this.outline.clearable(actor, { trashed: true }));
  }

  private purge(find: () => Promise<Node[]>): Promise<void> {
    return this.transactions.run(async () => this.writer.deleteAll(await find()));
  }

  private async trashSubtasks(actorId: number, parents: Node[], deletedAt: string): Promise<Set<number>> {
    const subtasks = (await this.outline.levelsBelow(idsOf(parents), 'live')).flat();
    await this.writer.updateAll(actorId, subtasks, { deletedAt, trashedWithParent: true });
    return new Set(idsOf(subtasks));
  }

  /** The parent may be in the trash itself, or have been nested deeper meanwhile. */
  private async fitsUnderParent(actor: User, { parentId }: Todo, height: number): Promise<boolean> {
    const parent = parentId ? await this.todos.find(actor, parentId) : undefined;
    return parent?.deletedAt === null && (await this.outline.lineage(parent.id)).length + height <= MAX_DEPTH;
  }
}
