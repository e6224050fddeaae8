import { Injectable } from '@nestjs/common';
import { CommentsService, type NewComment } from '../../comments/comments.service.js';
import { withChangeSource } from '../../common/events/change-source.js';
import { MIB } from '../../common/http/body.js';
import { type Instant, now } from '../../common/time/instant.js';
import { withPauses } from '../../common/time/pauses.js';
import { derivedColumns } from '../../todos/querying/derived-columns.js';
import { TodoReader } from '../../todos/querying/todo-reader.service.js';
import type { Todo } from '../../todos/todo.entity.js';
import { TodoWriter } from '../../todos/writing/todo-writer.js';
import type { User } from '../../users/user.entity.js';
import type { Draft } from './drafts.js';

/** A chunk ends at so many rows, or so many characters of their text. */
const CHUNK = { rows: 512, characters: MIB };

export type Storable = Omit<Draft, 'line' | 'fingerprint'>;
export type Progress = (stored: number, total: number) => void;

/** Turns drafts into todos and comments, and hands them in chunks to their features. Each draft must be prepared, and have its list. */
@Injectable()
export class DraftWriter {
  constructor(
    private readonly writer: TodoWriter,
    private readonly todos: TodoReader,
    private readonly comments: CommentsService,
  ) {}

  /** Works out beforehand what needs no database, so that the transaction has only rows to store. */
  async prepare(drafts: Storable[]): Promise<void> {
    for await (const { todo } of withPauses(drafts)) Object.assign(todo, derivedColumns(todo));
  }

  store(actor: User, drafts: Storable[], progress?: Progress): Promise<void> {
    return withChangeSource('import', async () => {
      await this.number(drafts);
      const at = now();
      let stored = 0;
      for (const chunk of inChunks(drafts, ({ todo }) => sizeOfText(todo))) {
        await this.writer.insertAll(
          actor.id,
          chunk.map((draft) => toTodo(draft, actor, at)),
        );
        const comments = chunk.flatMap((draft) => toComments(draft, at));
        for (const some of inChunks(comments, ({ body }) => body.length))
          await this.comments.createAll(actor, some);
        progress?.((stored += chunk.length), drafts.length);
      }
    });
  }

  /** Gives each its id and, unless it has one, an order after its list's last. */
  private async number(drafts: Storable[]): Promise<void> {
    const ids = await this.writer.reserveIds(drafts.length);
    const lastOrders = new Map<number, number>();
    for (const [index, { todo }] of drafts.entries()) {
      const listId = todo.listId as number;
      const last = lastOrders.get(listId) ?? (await this.todos.findLastOrder(listId));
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

function toTodo({ todo, parent, next, assignedToMe }: Storable, actor: User, at: Instant): Partial<Todo> {
  // Not a spread, which takes a second longer over 100,000 rows.
  return Object.assign({}, todo, {
    parentId: parent?.todo.id,
    nextId: next?.todo.id,
    assigneeId: assignedToMe ? actor.id : null,
    createdBy: actor.id,
    updatedBy: actor.id,
    createdAt: todo.createdAt ?? at,
    updatedAt: todo.updatedAt ?? at,
    trashedWithParent: Boolean(todo.deletedAt && parent?.todo.deletedAt && todo.trashedWithParent),
  });
}

function toComments({ todo, comments }: Storable, at: Instant): NewComment[] {
  const { id: todoId, listId } = todo as Todo;
  return comments.map(({ body = '', createdAt = at, updatedAt = createdAt }) => ({
    todoId,
    listId,
    body,
    createdAt,
    updatedAt,
  }));
}
