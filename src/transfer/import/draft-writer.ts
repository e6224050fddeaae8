import { Injectable } from '@nestjs/common';
import type { Comment } from '../../comments/comment.entity.js';
import { Events } from '../../common/events/events.js';
import { MIB } from '../../common/http/body.js';
import { type Instant, now } from '../../common/time/instant.js';
import { Pace } from '../../common/time/pace.js';
import { derivedColumns } from '../../todos/querying/derived-columns.js';
import type { Todo } from '../../todos/todo.entity.js';
import { TodosChanged } from '../../todos/todo.events.js';
import { TodosRepository } from '../../todos/todos.repository.js';
import { idsByList } from '../../todos/writing/todo-writer.js';
import type { User } from '../../users/user.entity.js';
import { TransferRepository } from '../transfer.repository.js';
import type { Draft } from './drafts.js';

/** A chunk ends at so many rows, or so many characters of their text. */
const CHUNK = { rows: 512, characters: MIB };

export type Storable = Omit<Draft, 'line' | 'fingerprint'>;
export type Progress = (stored: number, total: number) => void;

/** As TodoWriter, for todos by the thousand that bring their own history. Each draft must be prepared, and have its list. */
@Injectable()
export class DraftWriter {
  constructor(
    private readonly transfer: TransferRepository,
    private readonly todos: TodosRepository,
    private readonly events: Events,
  ) {}

  /** Works out beforehand what needs no database, so that the transaction has only rows to store. */
  async prepare(drafts: Storable[]): Promise<void> {
    const pace = new Pace();
    for (const { todo } of drafts) {
      Object.assign(todo, derivedColumns(todo));
      if (pace.isDue) await pace.rest();
    }
  }

  async store(actor: User, drafts: Storable[], progress?: Progress): Promise<void> {
    await this.number(drafts);
    const at = now();
    let stored = 0;
    for (const chunk of inChunks(drafts, ({ todo }) => sizeOfText(todo))) {
      const todos = chunk.map((draft) => todoOf(draft, actor, at));
      await this.transfer.insert(todos);
      const comments = chunk.flatMap((draft) => commentsOf(draft, actor, at));
      for (const some of inChunks(comments, ({ body = '' }) => body.length))
        await this.transfer.insertComments(some);
      for (const [listId, ids] of idsByList(todos as Todo[])) {
        await this.events.publish(new TodosChanged(listId, ids, comments.length > 0));
      }
      progress?.((stored += chunk.length), drafts.length);
    }
  }

  /** Gives each its id and, unless it has one, an order after its list's last. */
  private async number(drafts: Storable[]): Promise<void> {
    const ids = await this.transfer.reserveIds(drafts.length);
    const lastOrders = new Map<number, number>();
    for (const [index, { todo }] of drafts.entries()) {
      const listId = todo.listId as number;
      const last = lastOrders.get(listId) ?? (await this.todos.lastOrder(listId));
      todo.id = ids[index];
      todo.order ??= last + 1;
      lastOrders.set(listId, Math.max(last, todo.order));
    }
  }
}

function* inChunks<T>(items: T[], sizeOf: (item: T) => number): Generator<T[]> {
  let [start, characters] = [0, 0];
  for (const [index, item] of items.entries()) {
    characters += sizeOf(item);
    if (index + 1 - start < CHUNK.rows && characters < CHUNK.characters && index + 1 < items.length) continue;
    yield items.slice(start, index + 1);
    [start, characters] = [index + 1, 0];
  }
}

function sizeOfText({ searchText = '', labelKeys = '', extra }: Partial<Todo>): number {
  return searchText.length + labelKeys.length + (extra ? JSON.stringify(extra).length : 0);
}

function todoOf({ todo, parent, next, assignedToMe }: Storable, actor: User, at: Instant): Partial<Todo> {
  const { createdAt = at, updatedAt = at } = todo;
  // Not a spread, which takes a second longer over 100,000 rows.
  return Object.assign({}, todo, {
    parentId: parent?.todo.id,
    nextId: next?.todo.id,
    assigneeId: assignedToMe ? actor.id : null,
    createdBy: actor.id,
    updatedBy: actor.id,
    createdAt,
    updatedAt,
    completedAt: todo.completed ? (todo.completedAt ?? updatedAt) : null,
    trashedWithParent: Boolean(todo.deletedAt && parent?.todo.deletedAt && todo.trashedWithParent),
  });
}

function commentsOf({ todo, comments }: Storable, actor: User, at: Instant): Partial<Comment>[] {
  return comments.map(({ body, createdAt = at, updatedAt = createdAt }) => ({
    body,
    createdAt,
    updatedAt,
    todoId: todo.id,
    authorId: actor.id,
  }));
}
