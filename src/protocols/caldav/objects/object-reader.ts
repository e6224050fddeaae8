import { Injectable } from '@nestjs/common';
import { getIds, sortByIds } from '../../../common/database/ids.js';
import { chunkByBytes } from '../../../common/http/sized.js';
import { withPauses } from '../../../common/time/pauses.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import type { Todo } from '../../../todos/todo.entity.js';
import type { User } from '../../../users/user.entity.js';
import { EntriesRepository, type Entry } from '../store/entries.repository.js';
import { ObjectsRepository } from '../store/objects.repository.js';
import { parseCalendar } from '../vtodo/components.js';
import { renderTodo, type StoredText, updateStoredText } from '../vtodo/rendering.js';
import { type ParsedObject, parseObject } from '../vtodo/parsed-object.js';
import { takeSnapshot } from '../vtodo/snapshot.js';

/** A todo as a client gets it. */
export interface CalendarObject {
  id: number;
  name: string;
  version: number;
  /** Absent where only the name and version were asked for. */
  content?: { todo: Todo; text: string };
}

export type RenderedObject = Required<CalendarObject>;

/** Renders todos as iCalendar. It writes nothing. */
@Injectable()
export class ObjectReader {
  constructor(
    private readonly todos: TodoReader,
    private readonly entries: EntriesRepository,
    private readonly objects: ObjectsRepository,
  ) {}

  async findByName(actor: User, listId: number, name: string): Promise<RenderedObject | undefined> {
    const [entry] = await this.entries.findInList(listId, 'name', [name]);
    return entry && this.read(actor, entry);
  }

  async read(actor: User, entry: Entry): Promise<RenderedObject | undefined> {
    return (await this.readChunk(actor, [entry]))[0];
  }

  /** Reads about 1 MiB at a time, and skips a todo that has left its list meanwhile. */
  async *readAll(actor: User, entries: Entry[]): AsyncGenerator<RenderedObject> {
    for (const run of chunkByBytes(entries)) yield* await this.readChunk(actor, run);
  }

  private async readChunk(actor: User, entries: Entry[]): Promise<RenderedObject[]> {
    const todos = sortByIds(entries, await this.todos.findByIds(actor, getIds(entries)));
    const rows = new Map((await this.objects.findByTodoIds(getIds(todos))).map((row) => [row.todoId, row]));
    // A write came between the two reads.
    if (todos.some(({ id, version }) => (rows.get(id)?.version ?? 0) > version))
      return this.readChunk(actor, entries);
    const parents = await this.entries.findByIds(todos.flatMap(({ parentId }) => parentId ?? []));
    const uids = new Map<number | null, string>(parents.map(({ id, uid }) => [id, uid]));
    const listed = new Map(entries.map((entry) => [entry.id, entry]));

    const rendered: RenderedObject[] = [];
    for await (const todo of withPauses(todos)) {
      const [row, { name, uid, listId }] = [rows.get(todo.id), listed.get(todo.id) as Entry];
      if (todo.listId !== listId) continue;
      const parentUid = uids.get(todo.parentId) ?? row?.awaitedParentUid ?? null;
      const snapshot = takeSnapshot(todo, uid, parentUid, row?.clientRule);
      const text = row?.text
        ? await updateStoredText(todo, snapshot, row as StoredText)
        : renderTodo(todo, snapshot);
      rendered.push({ id: todo.id, name, version: todo.version, content: { todo, text } });
    }
    return rendered;
  }
}

export async function parseRendered({ content }: RenderedObject, { timeZone }: User): Promise<ParsedObject> {
  return parseObject(await parseCalendar(content.text), timeZone);
}
