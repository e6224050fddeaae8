import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { idsOf } from '../../common/database/ids.js';
import type { List } from '../../lists/list.entity.js';
import { ListsService } from '../../lists/lists.service.js';
import type { Todo } from '../../todos/todo.entity.js';
import { TodosRepository } from '../../todos/todos.repository.js';
import type { User } from '../../users/user.entity.js';
import type { Exported } from '../formats/format.js';
import type { CommentRecord } from '../formats/records.js';
import type { ExportOptions } from '../transfer.model.js';
import { TransferRepository } from '../transfer.repository.js';

const PAGE = 500;
const CHUNK = 64 * 1024;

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
    private readonly lists: ListsService,
  ) {}

  async export(actor: User, { format = 'json' }: ExportOptions): Promise<ExportedFile> {
    const writer = (await import('../formats/index.js')).WRITERS[format];
    const lists = await this.lists.list(actor);
    const pages = writer.whole ? this.byId(lists) : this.asListed(actor, lists);
    const pieces = writer.write(this.withComments(pages, lists), {
      lists,
      userId: actor.id,
      zone: actor.timeZone,
    });
    return {
      content: Readable.from(inChunks(pieces), { objectMode: false }),
      contentType: writer.contentType,
      fileName: writer.fileName,
    };
  }

  private async *byId(lists: List[]): AsyncGenerator<Todo[]> {
    for (let after: number | undefined = 0; after !== undefined;) {
      const page = await this.transfer.pageById(idsOf(lists), after, PAGE);
      yield page;
      after = page[PAGE - 1]?.id;
    }
  }

  private async *asListed(actor: User, lists: List[]): AsyncGenerator<Todo[]> {
    for (const { id: listId } of lists) {
      let last: Todo | undefined;
      do {
        const page = await this.todos.page(
          actor,
          { listId },
          'order',
          PAGE,
          last && { key: last.order, id: last.id },
        );
        yield page;
        last = page[PAGE - 1];
      } while (last);
    }
  }

  private async *withComments(pages: AsyncIterable<Todo[]>, lists: List[]): AsyncGenerator<Exported> {
    const listsById = new Map(lists.map((list) => [list.id, list]));
    for await (const page of pages) {
      const comments = new Map(page.map(({ id }) => [id, [] as CommentRecord[]]));
      for (const { todoId, body, createdAt, updatedAt } of await this.transfer.commentsOn(idsOf(page))) {
        comments.get(todoId)?.push({ body, createdAt, updatedAt });
      }
      for (const todo of page)
        yield { todo, list: listsById.get(todo.listId) as List, comments: comments.get(todo.id) ?? [] };
      await nextTurn();
    }
  }
}

async function* inChunks(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let chunk = '';
  for await (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
