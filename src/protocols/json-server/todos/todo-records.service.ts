import { Injectable } from '@nestjs/common';
import { Transactions } from '../../../common/database/transactions.js';
import type { ExpectedVersions } from '../../../common/http/preconditions.js';
import { NotFound } from '../../../common/http/problem.js';
import type { JsonObject } from '../../../common/text/json.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { TodosService } from '../../../todos/todos.service.js';
import { TrashService } from '../../../todos/trash/trash.service.js';
import type { User } from '../../../users/user.entity.js';
import { type Alias, aliasFromColumns, aliasToColumns } from '../records/alias.js';
import {
  type Collection,
  type RecordStore,
  type RecordUpdate,
  type StoredRecord,
  TODOS,
} from '../records/record-store.js';
import type { RecordRow } from '../records/record.entity.js';
import { defaultLayout, findTitleName, type RecordLayout } from './record-layout.js';
import { parseLayout, RecordMapper } from './record-mapper.js';
import { TodoAliasesService } from './todo-aliases.service.js';
import { type FoundRow, TodoRecordsRepository } from './todo-records.repository.js';

/** Reads and writes the caller's todos as records, through the todos' own services. */
@Injectable()
export class TodoRecordsService implements RecordStore {
  constructor(
    private readonly todos: TodosService,
    private readonly trash: TrashService,
    private readonly todoRecords: TodoRecordsRepository,
    private readonly todoAliases: TodoAliasesService,
    private readonly mapper: RecordMapper,
    private readonly transactions: Transactions,
  ) {}

  get(actor: User, collection: Collection, alias: string): Promise<StoredRecord | undefined> {
    return this.retryAfterAssigningAliases(actor, collection, () =>
      this.withRow(actor, alias, async (row, todoId) =>
        this.toStoredRecord(await this.todos.get(actor, todoId), resolveLayout(row), aliasFromColumns(row)),
      ),
    );
  }

  create(actor: User, collection: Collection, body: JsonObject, requested?: Alias): Promise<StoredRecord> {
    const { values, layout } = this.mapper.toTodo(body);
    return this.transactions.run(async () => {
      const alias = await this.todoAliases.claim(actor, collection, requested);
      const todo = await this.todos.create(actor, values);
      await this.todoRecords.insert(toTodoRow(actor, todo.id, alias, layout));
      return this.toStoredRecord(todo, layout, alias);
    }, actor);
  }

  update(
    actor: User,
    collection: Collection,
    alias: string,
    edit: RecordUpdate,
  ): Promise<StoredRecord | undefined> {
    // Apps written for JSONPlaceholder complete a todo with a PUT that holds nothing else.
    const merges = !edit.replaces || findTitleName(edit.record) === undefined;
    const change = async (row: FoundRow, todoId: number): Promise<StoredRecord> => {
      let layout = resolveLayout(row);
      const changesTo = (todo: Todo): Partial<Todo> => {
        const kept = merges ? this.mapper.toRecord(todo, layout, aliasFromColumns(row)) : {};
        const replacement = this.mapper.toTodo({ ...kept, ...edit.record }, { todo, layout });
        layout = replacement.layout;
        return replacement.values;
      };
      const todo = await this.todos.update(actor, todoId, changesTo, edit.expected);
      await this.todoRecords.saveLayout(row, JSON.stringify(layout));
      return this.toStoredRecord(todo, layout, aliasFromColumns(row));
    };
    return this.retryAfterAssigningAliases(actor, collection, () =>
      this.transactions.run(() => this.withRow(actor, alias, change), actor),
    );
  }

  async remove(
    actor: User,
    collection: Collection,
    alias: string,
    expected?: ExpectedVersions,
  ): Promise<boolean> {
    const trash = (_: RecordRow, todoId: number): Promise<Todo> => this.trash.trash(actor, todoId, expected);
    const trashed = await this.retryAfterAssigningAliases(actor, collection, () =>
      this.transactions.run(() => this.withRow(actor, alias, trash), actor),
    );
    return trashed !== undefined;
  }

  /** An unknown alias may belong to a todo that was created outside /compat and has none yet. */
  private async retryAfterAssigningAliases<T>(
    actor: User,
    collection: Collection,
    attempt: () => Promise<T | undefined>,
  ): Promise<T | undefined> {
    const result = await attempt();
    if (result !== undefined) return result;
    await this.todoAliases.assignMissing(actor, collection);
    return attempt();
  }

  /** Undefined if no todo that the actor can see has the alias. */
  private async withRow<T>(
    actor: User,
    alias: string,
    work: (row: FoundRow, todoId: number) => Promise<T>,
  ): Promise<T | undefined> {
    const row = await this.todoRecords.findByAlias(actor.id, alias);
    try {
      return row?.todoId ? await work(row, row.todoId) : undefined;
    } catch (error) {
      if (error instanceof NotFound) return undefined;
      throw error;
    }
  }

  private toStoredRecord(todo: Todo, layout: RecordLayout, alias: Alias): StoredRecord {
    return {
      record: this.mapper.toRecord(todo, layout, alias),
      todo: { id: todo.id, version: todo.version },
    };
  }
}

function resolveLayout({ content, latest }: FoundRow): RecordLayout {
  return parseLayout(content) ?? defaultLayout(parseLayout(latest));
}

export function toTodoRow(
  actor: User,
  todoId: number | undefined,
  alias: Alias,
  layout: RecordLayout,
): Partial<RecordRow> {
  return {
    userId: actor.id,
    collection: TODOS,
    todoId,
    content: JSON.stringify(layout),
    ...aliasToColumns(alias),
  };
}
