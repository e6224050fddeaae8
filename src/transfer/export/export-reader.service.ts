import { Injectable } from '@nestjs/common';
import type { Comment } from '../../comments/comment.entity.js';
import { CommentReader } from '../../comments/reading/comment-reader.service.js';
import { getIds } from '../../common/database/ids.js';
import { MAX_PAGE, paginate, readBatches } from '../../common/http/paging.js';
import { chunkByBytes, loadInChunks, type Sized } from '../../common/http/sized.js';
import { pushTo } from '../../common/text/grouping.js';
import { Workers } from '../../common/workers/workers.js';
import type { List } from '../../lists/list.entity.js';
import { ListingService } from '../../todos/querying/listing.service.js';
import { TodoReader } from '../../todos/querying/todo-reader.service.js';
import { decodeTodoCursor, type Position } from '../../todos/querying/todo-sort.js';
import type { Todo } from '../../todos/todo.entity.js';
import type { User } from '../../users/user.entity.js';
import { type TodoPosition, TransferRepository } from '../transfer.repository.js';
import { sortOutlineTask } from './export.task.js';
import type { ExportedTodo } from './writers/writer.js';

const PAGE = 500;

/**
 * - `id`: all by id, the trash too.
 * - `list`: as their lists show them.
 * - `outline`: the same, but each todo is followed by its subtasks.
 */
export type ExportOrder = 'id' | 'list' | 'outline';

/** Reads the todos of an export with their comments, about 1 MiB at a time. */
@Injectable()
export class ExportReader {
  constructor(
    private readonly transfer: TransferRepository,
    private readonly todos: TodoReader,
    private readonly listing: ListingService,
    private readonly comments: CommentReader,
    private readonly workers: Workers,
  ) {}

  async *readBatches(actor: User, lists: List[], order: ExportOrder): AsyncGenerator<ExportedTodo[]> {
    const listsById = new Map(lists.map((list) => [list.id, list]));
    for await (const batch of this.readTodos(actor, lists, order)) {
      // A list that came after the export began is not in the file.
      const todos = batch.filter(({ listId }) => listsById.has(listId));
      yield* this.addComments(
        todos.map((todo) => ({ todo, list: listsById.get(todo.listId) as List, comments: [] })),
      );
    }
  }

  private async *readTodos(actor: User, lists: List[], order: ExportOrder): AsyncGenerator<Todo[]> {
    if (order === 'id') {
      yield* this.readById(actor);
      return;
    }
    for (const { id } of lists)
      yield* order === 'list' ? this.readList(actor, id) : this.readOutline(actor, id);
  }

  private async *readById(actor: User): AsyncGenerator<Todo[]> {
    for (let after: number | undefined = 0; after !== undefined;) {
      const ids = await this.todos.findIdsWithTrash(actor, { after, limit: PAGE });
      const sizes = (await this.todos.findSizes(ids)).sort((a, b) => a.id - b.id);
      for (const batch of chunkByBytes(sizes)) yield await this.transfer.withIds(getIds(batch));
      after = ids[PAGE - 1];
    }
  }

  private async *readList(actor: User, listId: number): AsyncGenerator<Todo[]> {
    let after: Position | undefined;
    do {
      const page = await this.listing.page(actor, { listId }, 'order', PAGE, after);
      yield* readBatches(page);
      after = page.next === undefined ? undefined : decodeTodoCursor(page.next, 'order');
    } while (after);
  }

  private async *readOutline(actor: User, listId: number): AsyncGenerator<Todo[]> {
    const pages = this.transfer.readPositions(listId);
    const loadPage = async (): Promise<TodoPosition[] | undefined> =>
      (await pages.next()).value as TodoPosition[] | undefined;
    const allIds = await this.workers.run(actor.id, sortOutlineTask, loadPage);
    for (let from = 0; from < allIds.length; from += PAGE) {
      const ids = allIds.slice(from, from + PAGE);
      const ranks = new Map(ids.map((id, index) => [id, index]));
      const byRank = (a: { id: number }, b: { id: number }): number =>
        (ranks.get(a.id) ?? 0) - (ranks.get(b.id) ?? 0);
      for (const batch of chunkByBytes((await this.todos.findSizes(ids)).sort(byRank))) {
        const todos = await this.transfer.withIds(getIds(batch));
        yield todos.filter((todo) => todo.listId === listId && !todo.deletedAt).sort(byRank);
      }
    }
  }

  /** Reads the comments of all these todos at once if they fit one batch, and otherwise takes each half by itself. */
  private async *addComments(items: ExportedTodo[]): AsyncGenerator<ExportedTodo[]> {
    const [first] = items;
    if (!first) return;
    const todoIds = items.map(({ todo }) => todo.id);
    const [sizes = [], more] = chunkByBytes(await this.comments.findSizesOnTodos(todoIds, MAX_PAGE + 1));
    if (!more) {
      const byTodo = new Map<number, Comment[]>();
      for (const comment of await this.loadComments(sizes)) pushTo(byTodo, comment.todoId, comment);
      yield items.map((item) => ({ ...item, comments: byTodo.get(item.todo.id) ?? [] }));
    } else if (items.length > 1) {
      yield* this.addComments(items.slice(0, items.length / 2));
      yield* this.addComments(items.slice(items.length / 2));
    } else {
      yield* this.splitIntoParts(first);
    }
  }

  private async *splitIntoParts(item: ExportedTodo): AsyncGenerator<ExportedTodo[]> {
    yield [{ ...item, hasLaterPart: true }];
    const sizes = await paginate({}, (range) => this.comments.findSizesOnTodo(item.todo.id, range));
    for await (const comments of readBatches(await loadInChunks(sizes, (batch) => this.loadComments(batch))))
      yield [{ ...item, comments, hasEarlierPart: true, hasLaterPart: true }];
    yield [{ ...item, hasEarlierPart: true }];
  }

  private async loadComments(sizes: Sized[]): Promise<Comment[]> {
    return sizes.length > 0 ? this.transfer.findComments(getIds(sizes)) : [];
  }
}
