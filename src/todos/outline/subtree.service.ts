import { Injectable } from '@nestjs/common';
import { idsOf } from '../../common/database/ids.js';
import type { Todo } from '../todo.entity.js';
import { TodosRepository } from '../todos.repository.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { Allowance, MAX_ALONG } from './allowance.js';
import { type Node, OutlineRepository, type Which } from './outline.repository.js';

/** How many whole todos are in memory at a time. */
const CHUNK = 100;

/** Work on all that lies below a todo, within one transaction. */
@Injectable()
export class SubtreeService {
  constructor(
    private readonly outline: OutlineRepository,
    private readonly todos: TodosRepository,
    private readonly writer: TodoWriter,
    private readonly allowance: Allowance,
  ) {}

  /** Every subtask, a level at a time. Refuses more than a transaction may take along. */
  async below(id: number, which: Which): Promise<Node[][]> {
    const levels = await this.outline.levelsBelow([id], which, MAX_ALONG + 1);
    this.allowance.spend(levels.flat().length);
    return levels;
  }

  /** The whole todos of these levels, from the top down. */
  async *each(levels: Node[][]): AsyncGenerator<Todo> {
    for (const level of levels) for await (const todos of this.inChunks(level)) yield* todos;
  }

  /**
   * Copies these levels into a list, below the copies that `copyIds` names, and adds theirs to it.
   * `adapt` gives each one's copy, or nothing to leave it out with all below it.
   */
  async copy(
    levels: Node[][],
    listId: number,
    copyIds: Map<number, number>,
    adapt: (subtask: Todo) => Partial<Todo> | undefined,
  ): Promise<void> {
    for (const level of levels) {
      for await (const originals of this.inChunks(
        level.filter(({ parentId }) => copyIds.has(parentId ?? 0)),
      )) {
        const pairs = originals.flatMap((original) => {
          const copy = adapt(original);
          return copy ? [{ original, copy: { ...copy, parentId: copyIds.get(original.parentId ?? 0) } }] : [];
        });
        this.allowance.spend(0, JSON.stringify(pairs.map(({ copy }) => [copy.notes, copy.extra])).length);
        const made = await this.writer.insertAll(
          listId,
          pairs.map(({ copy }) => copy),
        );
        for (const [index, { original }] of pairs.entries()) copyIds.set(original.id, made[index] as number);
      }
    }
  }

  private async *inChunks(nodes: Node[]): AsyncGenerator<Todo[]> {
    const ids = idsOf(nodes).sort((a, b) => a - b);
    for (let start = 0; start < ids.length; start += CHUNK)
      yield await this.todos.whole(ids.slice(start, start + CHUNK));
  }
}
