import { Injectable } from '@nestjs/common';
import { chunkByBytes } from '../../common/http/sized.js';
import type { User } from '../../users/user.entity.js';
import { TodoReader } from '../querying/todo-reader.service.js';
import type { Todo } from '../todo.entity.js';
import { TodoWriter } from './todo-writer.js';

/** A todo with its list. Its parent and its next occurrence are among the new todos, or have an id already. */
export interface LinkedTodo {
  todo: Partial<Todo>;
  parent?: LinkedTodo;
  next?: LinkedTodo;
}

/** Creates thousands of todos at once, for an import or a seed. The caller has checked the values and the access. */
@Injectable()
export class BulkCreateService {
  constructor(
    private readonly writer: TodoWriter,
    private readonly todos: TodoReader,
  ) {}

  /** Call it in a transaction. It sets each todo's `id`, and calls `afterChunk` for about every MiB that it stores. */
  async createAll<Item extends LinkedTodo>(
    actor: User,
    items: Item[],
    afterChunk?: (chunk: Item[]) => Promise<void>,
  ): Promise<void> {
    await this.assignIdsAndOrders(items);
    for (const sized of chunkByBytes(items.map((item) => ({ item, bytes: estimateSize(item.todo) })))) {
      const chunk = sized.map(({ item }) => item);
      await this.writer.insertAll(actor.id, chunk.map(resolveLinks));
      await afterChunk?.(chunk);
    }
  }

  /** A todo that has no order goes after the last of its list. */
  private async assignIdsAndOrders(items: LinkedTodo[]): Promise<void> {
    const ids = await this.writer.reserveIds(items.length);
    const lastOrders = new Map<number, number>();
    for (const [index, { todo }] of items.entries()) {
      const listId = todo.listId as number;
      const last = lastOrders.get(listId) ?? (await this.todos.findLastOrder(listId));
      todo.id = ids[index];
      todo.order ??= last + 1;
      lastOrders.set(listId, Math.max(last, todo.order));
    }
  }
}

function estimateSize({ title = '', notes = '', labels = [], extra }: Partial<Todo>): number {
  return title.length + notes.length + labels.join().length + (extra ? JSON.stringify(extra).length : 0);
}

function resolveLinks({ todo, parent, next }: LinkedTodo): Partial<Todo> {
  // Not a spread, which takes a second longer over 100,000 rows.
  return Object.assign({}, todo, {
    parentId: parent?.todo.id,
    nextId: next?.todo.id,
    trashedWithParent: Boolean(todo.deletedAt && parent?.todo.deletedAt && todo.trashedWithParent),
  });
}
