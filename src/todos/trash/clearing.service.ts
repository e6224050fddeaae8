import { Injectable } from '@nestjs/common';
import { getIds } from '../../common/database/ids.js';
import { Transactions } from '../../common/database/transactions.js';
import { pushTo } from '../../common/text/grouping.js';
import { type Instant, now } from '../../common/time/instant.js';
import type { User } from '../../users/user.entity.js';
import { OutlineRepository } from '../outline/outline.repository.js';
import type { TodoRef } from '../outline/todo-ref.js';
import { SearchService } from '../querying/search.service.js';
import type { TodoFilter } from '../querying/todo-query.js';
import type { Todo } from '../todo.entity.js';
import { TodoWriter } from '../writing/todo-writer.js';

/** The state of one request that trashes todos by a filter. */
interface Clearing {
  actor: User;
  deletedAt: Instant;
  /** True when clearing completed todos. Their open subtasks are then kept, and moved up. */
  sparesOpen: boolean;
  /**
   * Subtasks that matched the filter themselves, by parent id. If the parent is trashed later, they are marked as
   * trashed with it.
   */
  ahead: Map<number | null, TodoRef[]>;
}

/** Trashes any number of todos in steps. Subtasks go before their parent, so that none is ever left below a trashed one. */
@Injectable()
export class ClearingService {
  constructor(
    private readonly outline: OutlineRepository,
    private readonly search: SearchService,
    private readonly writer: TodoWriter,
    private readonly transactions: Transactions,
  ) {}

  async trashMatching(actor: User, filter: TodoFilter): Promise<void> {
    if (filter.trashed) return;
    const clearing: Clearing = {
      actor,
      deletedAt: now(),
      sparesOpen: filter.completed === true,
      ahead: new Map(),
    };
    const { q, label, ...cheap } = filter;
    for await (const matches of this.search.readIds(actor, filter, 'clear')) {
      let done = 0;
      await this.transactions.inSteps(async (size) => {
        const ids = matches.slice(done, done + size);
        // Again, since they may have changed meanwhile.
        const roots = await this.outline.findClearable(actor, cheap, ids);
        const finished = await this.trashStep(clearing, roots, size);
        if (finished) {
          this.transactions.afterCommit(() => {
            done += ids.length;
            for (const root of roots) if (root.parentId) pushTo(clearing.ahead, root.parentId, root);
          });
        }
        return !finished || done + ids.length < matches.length;
      }, actor);
    }
  }

  /** Trashes these todos, which are all that a list has, in the caller's transaction. */
  async trashWholeList(actorId: number, todos: TodoRef[]): Promise<void> {
    const live = todos.filter(({ deletedAt }) => !deletedAt);
    const subtasks = live.filter(({ parentId }) => parentId);
    const roots = live.filter(({ parentId }) => !parentId);
    const deletedAt = now();
    await this.writer.updateAll(actorId, subtasks, { deletedAt, trashedWithParent: true });
    await this.writer.updateAll(actorId, roots, { deletedAt });
  }

  /** Trashes a todo's subtasks, until the rest would fit in one transaction. `find` checks the todo at each step. */
  async trashExcessSubtasks(actor: User, find: () => Promise<Todo>): Promise<void> {
    const deletedAt = now();
    await this.transactions.inSteps(async (size) => {
      const levels = await this.outline.findLevels([(await find()).id], 'live', size);
      if (!isTruncated(levels, size)) return false;
      await this.writer.updateAll(actor.id, levels.at(-1) ?? [], { deletedAt, trashedWithParent: true });
      return true;
    }, actor);
  }

  /**
   * Trashes the roots with their subtasks and returns true. If there are too many, it trashes only the deepest
   * level and returns false.
   */
  private async trashStep(
    { actor, deletedAt, sparesOpen, ahead }: Clearing,
    roots: TodoRef[],
    size: number,
  ): Promise<boolean> {
    const levels = await this.outline.findLevels(getIds(roots), sparesOpen ? 'completed' : 'live', size);
    if (sparesOpen && (await this.moveOpenSubtasksUp(actor, [...roots, ...levels.flat()], size)) === size)
      return false;
    const finishes = !isTruncated(levels, size);
    const subtasks = finishes
      ? [...new Map(levels.flat().map((ref) => [ref.id, ref])).values()]
      : (levels.at(-1) ?? []);
    const below = new Set(getIds(subtasks));
    const tops = finishes ? roots.filter(({ id }) => !below.has(id)) : [];
    await this.writer.updateAll(actor.id, subtasks, { deletedAt, trashedWithParent: true });
    await this.writer.updateAll(actor.id, tops, { deletedAt });
    const earlier = [...subtasks, ...tops].flatMap(({ id }) => ahead.get(id) ?? []);
    const stillTrashed =
      earlier.length > 0 ? await this.outline.findClearable(actor, { trashed: true }, getIds(earlier)) : [];
    await this.writer.updateAll(actor.id, stillTrashed, { trashedWithParent: true });
    return finishes;
  }

  /**
   * Moves up to `limit` open subtasks of these todos to their nearest ancestor that stays. Returns how many it
   * moved.
   */
  private async moveOpenSubtasksUp(actor: User, going: TodoRef[], limit: number): Promise<number> {
    const parents = new Map<number | null, number | null>(going.map(({ id, parentId }) => [id, parentId]));
    const staying = (id: number | null): number | null =>
      parents.has(id) ? staying(parents.get(id) ?? null) : id;
    const open = await this.outline.findChildren(getIds(going), 'open', limit);
    const byParent = new Map<number | null, TodoRef[]>();
    for (const ref of open) pushTo(byParent, staying(ref.parentId), ref);
    for (const [parentId, refs] of byParent) await this.writer.updateAll(actor.id, refs, { parentId });
    return open.length;
  }
}

/**
 * Whether some level reached the limit, and so may have more todos than were read. The deepest level that was read
 * is safe to trash.
 */
export function isTruncated(levels: TodoRef[][], size: number): boolean {
  return levels.some((level) => level.length === size);
}
