import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { MIB } from '../../common/http/body.js';
import { now } from '../../common/time/instant.js';
import type { List } from '../../lists/list.entity.js';
import { ListsService } from '../../lists/lists.service.js';
import { OutlineRepository } from '../../todos/outline/outline.repository.js';
import { MAX_DEPTH } from '../../todos/outline/placement.service.js';
import type { Todo } from '../../todos/todo.entity.js';
import { TodosChanged } from '../../todos/todo.events.js';
import { TodosRepository } from '../../todos/todos.repository.js';
import type { User } from '../../users/user.entity.js';
import { Reading } from '../formats/reading.js';
import type { ImportOptions, ImportReport } from '../transfer.model.js';
import { TransferRepository } from '../transfer.repository.js';
import { digest, type Draft, type Drafts, draftsOf } from './drafts.js';

export const MAX_FILE = 64 * MIB;
const CHUNK = 2048;

export type Progress = (stored: number, total: number) => void;

@Injectable()
export class ImportService {
  constructor(
    private readonly transfer: TransferRepository,
    private readonly todos: TodosRepository,
    private readonly outline: OutlineRepository,
    private readonly lists: ListsService,
    private readonly transactions: Transactions,
    private readonly events: Events,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  async import(
    actor: User,
    file: Buffer,
    options: ImportOptions,
    progress?: Progress,
  ): Promise<ImportReport> {
    // Loaded on first use, to keep the parsers out of a server's start and its idle memory.
    const { readFile } = await import('../formats/index.js');
    const reading = new Reading(actor.timeZone, options.dateOrder);
    const format = await readFile(file, reading, options.format);
    const drafts = await draftsOf(reading, this.mapper);
    reading.records.length = 0;

    const run = async (): Promise<ImportReport> => {
      if (options.listId) await this.lists.assertCanEdit(actor, options.listId);
      const fresh = await this.leaveOutRepeats(actor, drafts.todos, options, reading);
      if (!options.dryRun) {
        await this.assignLists(actor, drafts.lists, fresh, options);
        await this.store(actor, fresh, progress);
      }
      return {
        format,
        created: fresh.length,
        skipped: reading.skipped + drafts.todos.length - fresh.length,
        warnings: reading.warnings,
      };
    };
    return options.dryRun ? run() : this.transactions.run(run);
  }

  /** Gives the drafts that no earlier import has stored. The others get their todo's id, for their subtasks' sake. */
  private async leaveOutRepeats(
    actor: User,
    drafts: Draft[],
    { listId }: ImportOptions,
    reading: Reading,
  ): Promise<Draft[]> {
    const earlier = await this.transfer.importedBefore(actor);
    const live = new Map(earlier.filter(({ deletedAt }) => !deletedAt).map((todo) => [todo.importKey, todo]));
    const trashed = new Map(
      earlier.filter(({ deletedAt }) => deletedAt).map((todo) => [todo.importKey, todo]),
    );
    for (const { todo, fingerprint, parent } of drafts) {
      todo.importKey = digest(`${actor.id} ${listId ?? ''} ${fingerprint} ${parent?.fingerprint ?? ''}`);
      const stored = live.get(todo.importKey) ?? (todo.deletedAt ? trashed.get(todo.importKey) : undefined);
      if (stored) Object.assign(todo, { id: stored.id, listId: stored.listId });
      await reading.breathe();
    }

    const fresh = drafts.filter(({ todo }) => !todo.id);
    for (const draft of fresh) {
      // A stored ancestor may have been moved since.
      let [above, levels] = [draft.parent, 0];
      for (; above && !above.todo.id; above = above.parent) levels++;
      if (above?.todo.id && (await this.outline.lineage(above.todo.id)).length + levels > MAX_DEPTH) {
        draft.parent = undefined;
        reading.warn(
          draft.line,
          `This subtask would be more than ${MAX_DEPTH} levels deep, so it is at the top level.`,
        );
      }
    }
    return fresh;
  }

  private async assignLists(
    actor: User,
    lists: Drafts['lists'],
    fresh: Draft[],
    { listId }: ImportOptions,
  ): Promise<void> {
    const fallback = listId ?? (await this.lists.inboxId(actor.id));
    const byName = await this.lists.byName(actor);
    const unclaimed = (await this.lists.list(actor)).filter(({ role }) => role === 'owner');
    const used = new Set(fresh.map(({ list }) => list));

    for (const { list, described } of lists) {
      const { inbox = false, ...fields } = list;
      // Two described lists may have one name, and each keeps its own todos.
      const index = unclaimed.findIndex((own) => own.inbox === inbox && (inbox || own.name === list.name));
      const found: List | undefined = described
        ? unclaimed.splice(index, Number(index >= 0))[0]
        : byName(list.name ?? '');
      if (found?.inbox && described && found.name === 'Inbox' && !found.color)
        await this.lists.update(actor, found.id, { ...fields, archived: false });
      if (inbox) list.id = fallback;
      else if (found ?? (described || used.has(list)))
        list.id = (found ?? (await this.lists.create(actor, fields))).id;
    }
    const listIdOf = ({ todo, parent, list }: Draft): number =>
      todo.listId ?? (parent ? listIdOf(parent) : (list?.id ?? fallback));
    for (const draft of fresh) draft.todo.listId = listIdOf(draft);
  }

  private async store(actor: User, drafts: Draft[], progress?: Progress): Promise<void> {
    const firstId = await this.transfer.reserveIds(drafts.length);
    const lastOrders = new Map<number, number>();
    for (const [index, { todo }] of drafts.entries()) {
      const { listId = 0 } = todo;
      const last = lastOrders.get(listId) ?? (await this.todos.lastOrder(listId));
      todo.id = firstId + index;
      lastOrders.set(listId, Math.max(last, (todo.order ??= last + 1)));
    }

    const at = now();
    for (let start = 0; start < drafts.length; start += CHUNK) {
      const chunk = drafts.slice(start, start + CHUNK);
      const comments = chunk.flatMap(({ todo, comments }) =>
        comments.map(({ body, createdAt = at, updatedAt = createdAt }) => ({
          body,
          createdAt,
          updatedAt,
          todoId: todo.id,
          authorId: actor.id,
        })),
      );
      await this.transfer.insert(
        chunk.map((draft) => rowOf(draft, actor, at)),
        comments,
      );
      for (const listId of new Set(chunk.map(({ todo }) => todo.listId ?? 0))) {
        const ids = chunk.filter(({ todo }) => todo.listId === listId).map(({ todo }) => todo.id ?? 0);
        await this.events.publish(new TodosChanged(listId, ids, comments.length > 0));
      }
      progress?.(start + chunk.length, drafts.length);
    }
  }
}

function rowOf({ todo, parent, next, assignedToMe }: Draft, actor: User, at: string): Partial<Todo> {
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
