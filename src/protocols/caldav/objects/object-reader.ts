import { Injectable } from '@nestjs/common';
import { getIds, sortByIds } from '../../../common/database/ids.js';
import { chunkByBytes } from '../../../common/http/sized.js';
import { pushTo } from '../../../common/text/grouping.js';
import { withPauses } from '../../../common/time/pauses.js';
import { getReminderTime } from '../../../notifications/reminders/fire-time.js';
import type { Reminder } from '../../../notifications/reminders/reminder.entity.js';
import { RemindersService } from '../../../notifications/reminders/reminders.service.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import type { Todo } from '../../../todos/todo.entity.js';
import type { User } from '../../../users/user.entity.js';
import { EntriesRepository, type Entry } from '../store/entries.repository.js';
import { appendReminderTag, formatEtag } from '../store/identity.js';
import { ObjectsRepository } from '../store/objects.repository.js';
import { parseCalendar } from '../vtodo/components.js';
import { renderTodo, type StoredText, updateStoredText } from '../vtodo/rendering.js';
import { type ParsedObject, parseObject } from '../vtodo/parsed-object.js';
import { type ServedText, toServedText } from '../vtodo/served-text.js';
import { takeSnapshot } from '../vtodo/snapshot.js';

/** A todo as a client gets it. */
export interface CalendarObject {
  id: number;
  name: string;
  version: number;
  /** For this reader, without its quotes. */
  etag: string;
  /** Absent where only the name and ETag were asked for. */
  content?: ServedText & { todo: Todo };
}

export type RenderedObject = Required<CalendarObject>;

/** Renders todos as iCalendar. It writes nothing. */
@Injectable()
export class ObjectReader {
  constructor(
    private readonly todos: TodoReader,
    private readonly entries: EntriesRepository,
    private readonly objects: ObjectsRepository,
    private readonly reminders: RemindersService,
  ) {}

  async findByName(actor: User, listId: number, name: string): Promise<RenderedObject | undefined> {
    const [entry] = await this.entries.findInList(listId, 'name', [name]);
    return entry && this.read(actor, entry);
  }

  async read(actor: User, entry: Entry): Promise<RenderedObject | undefined> {
    return (await this.readChunk(actor, [entry]))[0];
  }

  /** Gives the todos their ETags, and reads no text. */
  async describe(actor: User, entries: Entry[]): Promise<CalendarObject[]> {
    const reminders = await this.findReminders(actor, entries);
    return entries.map((entry) => ({
      ...entry,
      etag: formatReaderEtag(actor, entry, reminders.get(entry.id)),
    }));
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
    const reminders = await this.findReminders(actor, todos);

    const rendered: RenderedObject[] = [];
    for await (const todo of withPauses(todos)) {
      const [row, { name, uid, listId }] = [rows.get(todo.id), listed.get(todo.id) as Entry];
      if (todo.listId !== listId) continue;
      const parentUid = uids.get(todo.parentId) ?? row?.awaitedParentUid ?? null;
      const snapshot = takeSnapshot(todo, uid, parentUid, row?.clientRule);
      const text = row?.text
        ? await updateStoredText(todo, snapshot, row as StoredText)
        : renderTodo(todo, snapshot);
      const own = reminders.get(todo.id) ?? [];
      const times = own.flatMap((reminder) => getReminderTime(reminder, todo.due, actor.timeZone) ?? []);
      const content = { todo, ...(await toServedText(text, snapshot, times)) };
      rendered.push({
        id: todo.id,
        name,
        version: todo.version,
        etag: formatReaderEtag(actor, todo, own),
        content,
      });
    }
    return rendered;
  }

  private async findReminders(actor: User, todos: { id: number }[]): Promise<Map<number, Reminder[]>> {
    const byTodo = new Map<number, Reminder[]>();
    for (const reminder of await this.reminders.findOwn(actor, getIds(todos)))
      pushTo(byTodo, reminder.todoId, reminder);
    return byTodo;
  }
}

function formatReaderEtag(
  actor: User,
  todo: Pick<Todo, 'id' | 'version'>,
  reminders: Reminder[] = [],
): string {
  return appendReminderTag(formatEtag(todo), getIds(reminders), actor.timeZone);
}

export async function parseRendered({ content }: RenderedObject, { timeZone }: User): Promise<ParsedObject> {
  return parseObject(await parseCalendar(content.wholeText), timeZone);
}
