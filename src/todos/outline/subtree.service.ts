import { Injectable } from '@nestjs/common';
import { getIds } from '../../common/database/ids.js';
import type { User } from '../../users/user.entity.js';
import type { Todo } from '../todo.entity.js';
import { TodosRepository } from '../todos.repository.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { MAX_AFFECTED_ROWS, WriteBudget } from './write-budget.js';
import { OutlineRepository, type SubtaskFilter } from './outline.repository.js';
import type { TodoRef } from './todo-ref.js';

/** How many whole todos are in memory at a time. */
const CHUNK = 100;

/** Reads and copies all the subtasks of a todo, within one transaction. */
@Injectable()
export class SubtreeService {
  constructor(
    private readonly outline: OutlineRepository,
    private readonly todos: TodosRepository,
    private readonly writer: TodoWriter,
    private readonly budget: WriteBudget,
  ) {}

  /** Returns all the subtasks, grouped by depth. Throws if there are more than one transaction may change. */
  async getLevels(id: number, which: SubtaskFilter): Promise<TodoRef[][]> {
    const levels = await this.outline.findLevels([id], which, MAX_AFFECTED_ROWS + 1);
    this.budget.spend(levels.flat().length);
    return levels;
  }

  /** The whole todos of these levels, from the top down. */
  async *readTodos(levels: TodoRef[][]): AsyncGenerator<Todo> {
    for (const level of levels) for await (const todos of this.inChunks(level)) yield* todos;
  }

  /**
   * Copies these levels below the copies that `copyIds` names, and adds the new copies to it.
   * `adapt` returns each subtask's copy, or nothing to leave it out with all below it.
   */
  async copy(
    actor: User,
    levels: TodoRef[][],
    copyIds: Map<number, number>,
    adapt: (subtask: Todo) => Partial<Todo> | undefined,
  ): Promise<void> {
    for (const level of levels) {
      const belowCopies = level.filter(({ parentId }) => copyIds.has(parentId ?? 0));
      for await (const originals of this.inChunks(belowCopies)) {
        const copies = originals.flatMap((original) => {
          const copy = adapt(original);
          return copy
            ? [{ ...copy, parentId: copyIds.get(original.parentId ?? 0), copiedFrom: original.id }]
            : [];
        });
        this.budget.spend(0, JSON.stringify(copies.map(({ notes, extra }) => [notes, extra])).length);
        for (const [originalId, copyId] of await this.insertCopies(actor, copies))
          copyIds.set(originalId, copyId);
      }
    }
  }

  /** Returns the ids of the copies, by those of their originals. */
  async insertCopies(
    actor: User,
    copies: (Partial<Todo> & { copiedFrom: number })[],
  ): Promise<Map<number, number>> {
    const ids = await this.writer.reserveIds(copies.length);
    const numbered = copies.map((copy, index) => ({ ...copy, id: ids[index] as number }));
    await this.writer.insertAll(actor.id, numbered);
    return new Map(numbered.map(({ copiedFrom, id }) => [copiedFrom, id]));
  }

  private async *inChunks(refs: TodoRef[]): AsyncGenerator<Todo[]> {
    const ids = getIds(refs).sort((a, b) => a - b);
    for (let start = 0; start < ids.length; start += CHUNK)
      yield await this.todos.findByIdsUnchecked(ids.slice(start, start + CHUNK));
  }
}
