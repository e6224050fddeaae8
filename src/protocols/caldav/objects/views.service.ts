import { Injectable } from '@nestjs/common';
import { idsOf, inOrderOf } from '../../../common/database/ids.js';
import { runsOf } from '../../../common/http/sized.js';
import { Pace } from '../../../common/time/pace.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { TodosRepository } from '../../../todos/todos.repository.js';
import type { User } from '../../../users/user.entity.js';
import { EntriesRepository, type Entry } from '../store/entries.repository.js';
import { ObjectsRepository } from '../store/objects.repository.js';
import { currentText, freshText, type Stored } from '../vtodo/rendering.js';
import { shownOf } from '../vtodo/shown.js';

/** A todo as a client gets it. */
export interface View {
  id: number;
  name: string;
  version: number;
  /** Absent where only the name and version were asked for. */
  content?: { todo: Todo; text: string };
}

export type WholeView = Required<View>;

/** Gives todos as iCalendar. It writes nothing. */
@Injectable()
export class ViewsService {
  constructor(
    private readonly todos: TodosRepository,
    private readonly entries: EntriesRepository,
    private readonly objects: ObjectsRepository,
  ) {}

  async named(actor: User, listId: number, name: string): Promise<WholeView | undefined> {
    const [entry] = await this.entries.inList(listId, 'name', [name]);
    return entry && this.of(actor, entry);
  }

  async of(actor: User, entry: Entry): Promise<WholeView | undefined> {
    return (await this.read(actor, [entry]))[0];
  }

  /** About a megabyte is read at a time. One that has left its list meanwhile is passed over. */
  async *each(actor: User, entries: Entry[]): AsyncGenerator<WholeView> {
    for (const run of runsOf(entries)) yield* await this.read(actor, run);
  }

  private async read(actor: User, entries: Entry[]): Promise<WholeView[]> {
    const todos = inOrderOf(entries, await this.todos.withIds(actor, idsOf(entries)));
    const rows = new Map((await this.objects.of(idsOf(todos))).map((row) => [row.todoId, row]));
    // A write came between the two reads.
    if (todos.some(({ id, version }) => (rows.get(id)?.version ?? 0) > version))
      return this.read(actor, entries);
    const parents = await this.entries.withIds(todos.flatMap(({ parentId }) => parentId ?? []));
    const uids = new Map<number | null, string>(parents.map(({ id, uid }) => [id, uid]));
    const listed = new Map(entries.map((entry) => [entry.id, entry]));

    const [views, pace] = [[] as WholeView[], new Pace()];
    for (const todo of todos) {
      const [row, { name, uid, listId }] = [rows.get(todo.id), listed.get(todo.id) as Entry];
      if (todo.listId !== listId) continue;
      const shown = shownOf(todo, uid, uids.get(todo.parentId) ?? row?.awaited ?? null);
      const text = row?.text ? await currentText(todo, shown, row as Stored) : freshText(todo, shown);
      views.push({ id: todo.id, name, version: todo.version, content: { todo, text } });
      if (pace.isDue) await pace.rest();
    }
    return views;
  }
}
