import { Injectable } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import type { ExpectedVersions } from '../../common/http/preconditions.js';
import { now } from '../../common/time/instant.js';
import type { User } from '../../users/user.entity.js';
import { OutlineRepository } from '../outline/outline.repository.js';
import { MAX_DEPTH } from '../outline/placement.service.js';
import { SubtreeService } from '../outline/subtree.service.js';
import type { Todo } from '../todo.entity.js';
import { TodosService } from '../todos.service.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { ClearingService, isTruncated } from './clearing.service.js';

const RESTORED = { deletedAt: null, trashedWithParent: false };
/** With more subtasks on one level than this, they go or come back in steps. */
const AT_ONCE = 500;

/** Moves a todo and its subtasks to the trash, and restores them. */
@Injectable()
export class TrashService {
  constructor(
    private readonly todos: TodosService,
    private readonly outline: OutlineRepository,
    private readonly subtree: SubtreeService,
    private readonly clearing: ClearingService,
    private readonly writer: TodoWriter,
    private readonly transactions: Transactions,
  ) {}

  async trash(actor: User, id: number, expected?: ExpectedVersions): Promise<Todo> {
    const find = (): Promise<Todo> => this.todos.getEditable(actor, id, expected);
    const inOneGo =
      this.transactions.isOpen || !isTruncated(await this.outline.findLevels([id], 'live', AT_ONCE), AT_ONCE);
    if (!inOneGo) await this.clearing.trashExcessSubtasks(actor, find);
    return this.transactions.run(async () => {
      const todo = await find();
      const deletedAt = now();
      const subtasks = (await this.subtree.getLevels(id, 'live')).flat();
      await this.writer.updateAll(actor.id, subtasks, { deletedAt, trashedWithParent: true });
      return this.writer.update(actor.id, todo, { deletedAt });
    }, actor);
  }

  /** A retry is safe: it brings back only the subtasks that an interrupted one had not. */
  restore(actor: User, id: number, expected?: ExpectedVersions): Promise<Todo> {
    return this.transactions.run(async () => {
      const todo = await this.todos.getRestorable(actor, id, expected);
      // Any in another list were moved there by a deletion of this one that was interrupted.
      const levels = await this.outline.findLevels(
        [id],
        { trashedWithParent: true, listId: todo.listId },
        AT_ONCE,
      );
      const inOneGo = !isTruncated(levels, AT_ONCE);
      if (inOneGo) await this.writer.updateAll(actor.id, levels.flat(), RESTORED);
      else this.transactions.afterCommit(() => this.restoreInSteps(actor, id));
      if (!todo.deletedAt) return todo;
      // The depth of a very large subtree is not known here, so it is restored at the top level, where it cannot
      // be too deep.
      const fits = inOneGo && (await this.fitsUnderParent(todo, levels.length));
      return this.writer.update(actor.id, todo, { ...RESTORED, parentId: fits ? todo.parentId : null });
    }, actor);
  }

  /** From the top down, so that none is ever below a trashed parent. */
  private async restoreInSteps(actor: User, id: number): Promise<void> {
    for (let depth = 0; depth < MAX_DEPTH; depth++) {
      await this.transactions.inSteps(async (size) => {
        const todo = await this.todos.getEditable(actor, id);
        const waiting = await this.outline.findTrashedWithLiveParent(todo, depth, size);
        await this.writer.updateAll(actor.id, waiting, RESTORED);
        return waiting.length === size;
      }, actor);
    }
  }

  /** The parent may be in the trash itself, or have been nested deeper meanwhile. */
  private async fitsUnderParent({ parentId, listId }: Todo, height: number): Promise<boolean> {
    const parent = parentId ? await this.outline.findRef(parentId) : undefined;
    if (parent?.deletedAt !== null || parent.listId !== listId) return false;
    return (await this.outline.findAncestorIds(parent.id)).length + height <= MAX_DEPTH;
  }
}
