import type { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import type { Comment } from '../../comments/comment.entity.js';
import { CommentsRepository } from '../../comments/comments.repository.js';
import { idsOf } from '../../common/database/ids.js';
import { Installation } from '../../common/database/installation.js';
import { batchesOf, MAX_PAGE, pageOf } from '../../common/http/paging.js';
import { loaded, runsOf, type Sized } from '../../common/http/sized.js';
import { streamOf } from '../../common/http/streaming.js';
import { pushTo } from '../../common/text/grouping.js';
import { Pace } from '../../common/time/pace.js';
import type { List } from '../../lists/list.entity.js';
import { ListsService } from '../../lists/lists.service.js';
import { ListingService } from '../../todos/querying/listing.service.js';
import { type Position, positionOf } from '../../todos/querying/todo-sort.js';
import type { Todo } from '../../todos/todo.entity.js';
import { TodosRepository } from '../../todos/todos.repository.js';
import type { User } from '../../users/user.entity.js';
import type { Exported } from '../formats/format.js';
import type { ExportOptions } from '../transfer.model.js';
import { TransferRepository } from '../transfer.repository.js';
import { inOutlineOrder } from './outline-order.js';

const PAGE = 500;

export interface ExportedFile {
  content: Readable;
  contentType: string;
  fileName: string;
}

/** Reads a page at a time, and only as fast as the file is taken. */
@Injectable()
export class ExportService {
  constructor(
    private readonly transfer: TransferRepository,
    private readonly todos: TodosRepository,
    private readonly listing: ListingService,
    private readonly comments: CommentsRepository,
    private readonly lists: ListsService,
    private readonly installation: Installation,
  ) {}

  /** The content fails, short of its end, once the actor loses one of their lists or `readmit` rejects. */
  async export(
    actor: User,
    { format = 'json' }: ExportOptions,
    readmit?: () => Promise<void>,
  ): Promise<ExportedFile> {
    const writer = (await import('../formats/index.js')).WRITERS[format];
    const lists = await this.lists.list(actor);
    const confirmLists = await this.lists.watch(actor, idsOf(lists));
    const listed = writer.nested ? this.asOutlines(lists) : this.asListed(actor, lists);
    const batches = writer.whole ? this.byId(actor) : listed;
    const pieces = writer.write(this.exported(batches, lists), {
      lists,
      userId: actor.id,
      zone: actor.timeZone,
      database: await this.installation.databaseName(),
    });
    const confirm = async (): Promise<void> => {
      await readmit?.();
      await confirmLists();
    };
    return { content: streamOf(pieces, confirm), contentType: writer.contentType, fileName: writer.fileName };
  }

  private async *byId(actor: User): AsyncGenerator<Todo[]> {
    for (let after: number | undefined = 0; after !== undefined;) {
      const ids = await this.transfer.idsAfter(actor, { after, limit: PAGE });
      const sizes = (await this.todos.sizesOf(ids)).sort((a, b) => a.id - b.id);
      for (const run of runsOf(sizes)) yield await this.transfer.withIds(idsOf(run));
      after = ids[PAGE - 1];
    }
  }

  private async *asListed(actor: User, lists: List[]): AsyncGenerator<Todo[]> {
    for (const { id: listId } of lists) {
      let after: Position | undefined;
      do {
        const page = await this.listing.page(actor, { listId }, 'order', PAGE, after);
        yield* batchesOf(page);
        after = page.next === undefined ? undefined : positionOf(page.next, 'order');
      } while (after);
    }
  }

  private async *asOutlines(lists: List[]): AsyncGenerator<Todo[]> {
    for (const { id: listId } of lists) {
      const all = await inOutlineOrder(this.transfer.placesIn(listId));
      for (let from = 0; from < all.length; from += PAGE) {
        const places = new Map(all.slice(from, from + PAGE).map((id, index) => [id, index]));
        const byPlace = (a: { id: number }, b: { id: number }): number =>
          (places.get(a.id) ?? 0) - (places.get(b.id) ?? 0);
        for (const run of runsOf((await this.todos.sizesOf([...places.keys()])).sort(byPlace))) {
          const todos = await this.transfer.withIds(idsOf(run));
          yield todos.filter((todo) => todo.listId === listId && !todo.deletedAt).sort(byPlace);
        }
      }
    }
  }

  private async *exported(batches: AsyncIterable<Todo[]>, lists: List[]): AsyncGenerator<Exported> {
    const listsById = new Map(lists.map((list) => [list.id, list]));
    const pace = new Pace();
    for await (const batch of batches) {
      // A list that came after the export began is not in the file.
      const todos = batch.filter(({ listId }) => listsById.has(listId));
      for await (const { todo, comments } of this.withComments(todos)) {
        yield { todo, comments, list: listsById.get(todo.listId) as List };
      }
      if (pace.isDue) await pace.rest();
    }
  }

  /** Reads the comments of all these todos at once if they are few, and otherwise takes each half by itself. */
  private async *withComments(todos: Todo[]): AsyncGenerator<Omit<Exported, 'list'>> {
    if (todos.length === 0) return;
    const [sizes = [], more] = runsOf(await this.comments.sizesOnAll(idsOf(todos), MAX_PAGE + 1));
    if (!more) {
      const byTodo = new Map<number, Comment[]>();
      for (const comment of await this.load(sizes)) pushTo(byTodo, comment.todoId, comment);
      for (const todo of todos) yield { todo, comments: byTodo.get(todo.id) ?? [] };
    } else if (todos.length > 1) {
      yield* this.withComments(todos.slice(0, todos.length / 2));
      yield* this.withComments(todos.slice(todos.length / 2));
    } else {
      for (const todo of todos) yield { todo, comments: this.commentsOn(todo) };
    }
  }

  private async *commentsOn({ id }: Todo): AsyncGenerator<Comment> {
    const sizes = await pageOf({}, (range) => this.comments.sizesOn(id, range));
    for await (const batch of batchesOf(await loaded(sizes, (run) => this.load(run)))) yield* batch;
  }

  private async load(sizes: Sized[]): Promise<Comment[]> {
    return sizes.length > 0 ? this.transfer.commentsWithIds(idsOf(sizes)) : [];
  }
}
