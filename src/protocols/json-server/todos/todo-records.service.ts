import { Injectable } from '@nestjs/common';
import { Transactions } from '../../../common/database/transactions.js';
import type { Expected } from '../../../common/http/preconditions.js';
import { NotFound } from '../../../common/http/problem.js';
import type { JsonObject } from '../../../common/text/json.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { TodosService } from '../../../todos/todos.service.js';
import { TrashService } from '../../../todos/trash/trash.service.js';
import type { User } from '../../../users/user.entity.js';
import { type Alias, aliasOf, columnsOf } from '../records/alias.js';
import { AliasesService } from '../records/aliases.service.js';
import {
  type Collection,
  type Edit,
  type RecordStore,
  type Shelf,
  type Stored,
  TODOS,
} from '../records/record-store.js';
import type { RecordRow } from '../records/record.entity.js';
import { RecordsRepository } from '../records/records.repository.js';
import { AdoptionService } from './adoption.service.js';
import { type Layout, layoutLike, titleNameOf } from './layout.js';
import { ReplicasService } from './replicas.service.js';
import { type FoundRow, TodoRecordsRepository } from './todo-records.repository.js';
import { layoutIn, Translator } from './translator.js';

/** The caller's todos as records. Every rule of a todo stays with the services that it calls. */
@Injectable()
export class TodoRecordsService implements RecordStore {
  constructor(
    private readonly todos: TodosService,
    private readonly trash: TrashService,
    private readonly records: RecordsRepository,
    private readonly todoRecords: TodoRecordsRepository,
    private readonly aliases: AliasesService,
    private readonly adoption: AdoptionService,
    private readonly replicas: ReplicasService,
    private readonly translator: Translator,
    private readonly transactions: Transactions,
  ) {}

  shelf(actor: User, collection: Collection): Promise<Shelf> {
    return this.replicas.shelf(actor, collection);
  }

  get(actor: User, collection: Collection, alias: string): Promise<Stored | undefined> {
    return this.adoptingIfAbsent(actor, collection, () =>
      this.withRow(actor, alias, async (row, todoId) =>
        this.stored(await this.todos.get(actor, todoId), layoutOf(row), aliasOf(row)),
      ),
    );
  }

  create(actor: User, collection: Collection, given: JsonObject, requested?: Alias): Promise<Stored> {
    const { values, layout } = this.translator.toTodo(given);
    return this.transactions.run(async () => {
      let alias = await this.aliases.claim(actor, collection, requested);
      if (requested === undefined && Number(alias) === 1) {
        // Todos from before the first record get the lower ids.
        await this.adoption.adopt(actor, collection);
        alias = await this.aliases.claim(actor, collection);
      }
      const todo = await this.todos.create(actor, values);
      await this.records.insert(rowFor(actor, todo.id, alias, layout));
      return this.stored(todo, layout, alias);
    }, actor);
  }

  change(actor: User, collection: Collection, alias: string, edit: Edit): Promise<Stored | undefined> {
    // Apps written for JSONPlaceholder tick with a PUT that holds nothing else.
    const merges = !edit.replaces || titleNameOf(edit.record) === undefined;
    const change = async (row: FoundRow, todoId: number): Promise<Stored> => {
      let layout = layoutOf(row);
      const changesTo = (todo: Todo): Partial<Todo> => {
        const kept = merges ? this.translator.toRecord(todo, layout, aliasOf(row)) : {};
        const replacement = this.translator.toTodo({ ...kept, ...edit.record }, { todo, layout });
        layout = replacement.layout;
        return replacement.values;
      };
      const todo = await this.todos.update(actor, todoId, changesTo, edit.expected);
      await this.records.update(row, { content: JSON.stringify(layout), adopted: false });
      return this.stored(todo, layout, aliasOf(row));
    };
    return this.adoptingIfAbsent(actor, collection, () =>
      this.transactions.run(() => this.withRow(actor, alias, change), actor),
    );
  }

  async remove(actor: User, collection: Collection, alias: string, expected?: Expected): Promise<boolean> {
    const trash = (_: RecordRow, todoId: number): Promise<Todo> => this.trash.trash(actor, todoId, expected);
    const trashed = await this.adoptingIfAbsent(actor, collection, () =>
      this.transactions.run(() => this.withRow(actor, alias, trash), actor),
    );
    return trashed !== undefined;
  }

  /** The alias may be the one that a todo made elsewhere is about to get. */
  private async adoptingIfAbsent<T>(
    actor: User,
    collection: Collection,
    attempt: () => Promise<T | undefined>,
  ): Promise<T | undefined> {
    const result = await attempt();
    if (result !== undefined) return result;
    await this.adoption.adopt(actor, collection);
    return attempt();
  }

  /** Undefined if no todo that the actor can see has the alias. */
  private async withRow<T>(
    actor: User,
    alias: string,
    work: (row: FoundRow, todoId: number) => Promise<T>,
  ): Promise<T | undefined> {
    const row = await this.todoRecords.find(actor.id, alias);
    try {
      return row?.todoId ? await work(row, row.todoId) : undefined;
    } catch (error) {
      if (error instanceof NotFound) return undefined;
      throw error;
    }
  }

  private stored(todo: Todo, layout: Layout, alias: Alias): Stored {
    return { record: this.translator.toRecord(todo, layout, alias), version: todo.version };
  }
}

function layoutOf({ content, latest }: FoundRow): Layout {
  return layoutIn(content) ?? layoutLike(layoutIn(latest));
}

export function rowFor(
  actor: User,
  todoId: number | undefined,
  alias: Alias,
  layout: Layout,
): Partial<RecordRow> {
  return {
    userId: actor.id,
    collection: TODOS,
    todoId,
    content: JSON.stringify(layout),
    ...columnsOf(alias),
  };
}
