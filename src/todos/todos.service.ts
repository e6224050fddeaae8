import { Injectable } from '@nestjs/common';
import { Transactions } from '../common/database/transactions.js';
import { MAX_PAGE, type Page } from '../common/http/paging.js';
import { assertVersion, type ExpectedVersions } from '../common/http/preconditions.js';
import { NotFound } from '../common/http/problem.js';
import { forbiddenError } from '../lists/access/permissions.js';
import type { User } from '../users/user.entity.js';
import { PlacementService } from './outline/placement.service.js';
import type { TodoRef } from './outline/todo-ref.js';
import { ListingService } from './querying/listing.service.js';
import type { TodoQuery } from './querying/todo-query.js';
import { decodeTodoCursor } from './querying/todo-sort.js';
import { RepeatService } from './recurrence/repeat.service.js';
import { getSeriesChanges, startSeries } from './recurrence/series.js';
import type { Todo } from './todo.entity.js';
import { TodosRepository } from './todos.repository.js';
import { TodoWriter } from './writing/todo-writer.js';

@Injectable()
export class TodosService {
  constructor(
    private readonly todos: TodosRepository,
    private readonly listing: ListingService,
    private readonly writer: TodoWriter,
    private readonly placement: PlacementService,
    private readonly repeat: RepeatService,
    private readonly transactions: Transactions,
  ) {}

  async list(
    actor: User,
    { sort = 'order', limit = MAX_PAGE, cursor, count, ...filter }: TodoQuery,
  ): Promise<Page<Todo>> {
    const after = cursor === undefined ? undefined : decodeTodoCursor(cursor, sort);
    const page = await this.listing.page(actor, filter, sort, limit, after);
    return count ? { ...page, total: await this.listing.count(actor, filter) } : page;
  }

  async get(actor: User, id: number): Promise<Todo> {
    const todo = await this.todos.find(actor, id);
    if (!todo || todo.deletedAt) throw new NotFound('todo');
    return todo;
  }

  /** Call it inside the transaction that makes the change. */
  async getEditable(actor: User, id: number, expected?: ExpectedVersions): Promise<Todo> {
    const todo = await this.todos.find(actor, id, 'edit');
    if (!todo || todo.deletedAt) {
      await this.get(actor, id);
      throw forbiddenError('edit');
    }
    assertVersion(todo, expected);
    return todo;
  }

  /** As `getEditable`, for a todo that may be in the trash. */
  async getRestorable(actor: User, id: number, expected?: ExpectedVersions): Promise<Todo> {
    const todo = await this.todos.find(actor, id, 'edit');
    if (!todo) throw (await this.todos.find(actor, id)) ? forbiddenError('edit') : new NotFound('todo');
    assertVersion(todo, expected);
    return todo;
  }

  async create(actor: User, draft: Partial<Todo>): Promise<Todo> {
    const values = this.withSchedule(actor, draft);
    return this.transactions.run(
      async () => this.writer.insert(actor.id, await this.withListAndOrder(actor, values)),
      actor,
    );
  }

  /** What `create` would store, after the same checks. It has no id and no history. */
  async preview(actor: User, draft: Partial<Todo>): Promise<Todo> {
    return this.todos.withDefaults(await this.withListAndOrder(actor, this.withSchedule(actor, draft)));
  }

  /** `edit` is the changes, or works them out from the todo as it stands. */
  update(
    actor: User,
    id: number,
    edit: Partial<Todo> | ((todo: Todo) => Partial<Todo>),
    expected?: ExpectedVersions,
  ): Promise<Todo> {
    return this.transactions.run(async () => {
      const todo = await this.getEditable(actor, id, expected);
      const changes = typeof edit === 'function' ? edit(todo) : edit;
      const updated = { ...todo, ...changes, ...(await this.placement.relocate(actor, todo, changes)) };
      Object.assign(updated, getSeriesChanges(todo, updated));
      if (updated.completed !== todo.completed) {
        updated.nextId = await (updated.completed
          ? this.repeat.tick(actor, updated)
          : this.repeat.untick(actor, updated));
        // The user has now set `completed` directly, so reopening the parent must no longer reopen this subtask.
        updated.closedBy = null;
      }
      return this.writer.update(actor.id, todo, updated);
    }, actor);
  }

  /** Gives todos their next version, where only what a protocol shows of them has changed. Their list must be locked. */
  touch(actor: User, refs: TodoRef[]): Promise<void> {
    return this.writer.updateAll(actor.id, refs, {});
  }

  /** Puts any number of subtasks at the top level. Their list must be locked. */
  unnest(actor: User, refs: TodoRef[]): Promise<void> {
    return this.writer.updateAll(actor.id, refs, { parentId: null });
  }

  private withSchedule(actor: User, draft: Partial<Todo>): Partial<Todo> {
    const schedule = { due: null, recurrence: null, timeZone: actor.timeZone, ...draft };
    return { ...schedule, ...startSeries(schedule) };
  }

  private async withListAndOrder(actor: User, draft: Partial<Todo>): Promise<Partial<Todo>> {
    const listId = await this.placement.chooseList(actor, draft);
    const order = draft.order ?? (await this.todos.findLastOrder(listId)) + 1;
    return { ...draft, listId, order };
  }
}
