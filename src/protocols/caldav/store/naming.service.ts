import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { getIds } from '../../../common/database/ids.js';
import { pushTo } from '../../../common/text/grouping.js';
import { MAX_AFFECTED_ROWS } from '../../../todos/outline/write-budget.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { TodosService } from '../../../todos/todos.service.js';
import type { User } from '../../../users/user.entity.js';
import { EntriesRepository, type Entry } from './entries.repository.js';
import { formatEtag, type Identity, identityFor } from './identity.js';
import { ObjectsRepository } from './objects.repository.js';

const MAX_EQUIVALENT_ETAGS = 5;

type Versioned = Pick<Todo, 'id' | 'version'>;

/** Keeps names and UIDs unique in each list, and knows a todo's valid ETags. Call it in a transaction. */
@Injectable()
export class NamingService {
  constructor(
    private readonly entries: EntriesRepository,
    private readonly objects: ObjectsRepository,
    private readonly todoReader: TodoReader,
    private readonly todos: TodosService,
  ) {}

  /** The caller must give the todo a new version. Its subtasks show its UID, so they get a new version here. */
  async rename(actor: User, entry: Entry, { name, uid }: Identity): Promise<void> {
    if (name === entry.name && uid === entry.uid) return;
    if (name !== entry.name) await this.objects.addTombstones([entry]);
    await this.objects.set(entry.id, { name, uid });
    if (uid !== entry.uid)
      await this.todos.touch(actor, await this.todoReader.findSubtasks(entry.id, MAX_AFFECTED_ROWS));
  }

  /** Gives a new name and UID to each arriving todo whose name or UID is taken in the list. Returns the others. */
  async resolveConflicts(actor: User, listId: number, arrivals: Entry[]): Promise<Entry[]> {
    const clashing = new Set<Entry>();
    for (const key of ['name', 'uid'] as const) {
      const holders = new Map<string, number[]>();
      const values = arrivals.map((entry) => entry[key]);
      for (const holder of await this.entries.findInList(listId, key, values))
        pushTo(holders, holder[key], holder.id);
      for (const entry of arrivals) if ((holders.get(entry[key])?.length ?? 0) > 1) clashing.add(entry);
    }
    for (const entry of clashing) await this.rename(actor, entry, identityFor(randomUUID()));
    return arrivals.filter((entry) => !clashing.has(entry));
  }

  /**
   * Keeps earlier ETags valid for the todo's new version. Use it after a change that a client cannot see, such as a
   * subtask losing its deleted parent, so that the client's next write is not refused.
   */
  async keepEtagsValid(earlier: string[], todo: Versioned): Promise<void> {
    await this.objects.set(todo.id, { equivalentEtags: appendEtag(earlier, todo) });
  }

  /** The ETags with which a todo may be written. */
  async findValidEtags(todo: Versioned): Promise<string[]> {
    return (await this.findValidEtagsByTodo([todo])).get(todo.id) ?? [];
  }

  async findValidEtagsByTodo(todos: Versioned[]): Promise<Map<number, string[]>> {
    const kept = await this.objects.findEquivalentEtags(getIds(todos));
    return new Map(
      todos.map((todo) => {
        const tags = kept.get(todo.id);
        return [todo.id, tags?.at(-1) === formatEtag(todo) ? tags : [formatEtag(todo)]];
      }),
    );
  }
}

export function appendEtag(earlier: string[], todo: Versioned): string[] {
  return [...earlier, formatEtag(todo)].slice(-MAX_EQUIVALENT_ETAGS);
}
