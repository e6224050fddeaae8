import { Injectable } from '@nestjs/common';
import { getIds } from '../../../common/database/ids.js';
import { Transactions } from '../../../common/database/transactions.js';
import { withPauses } from '../../../common/time/pauses.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import type { User } from '../../../users/user.entity.js';
import { type Alias, aliasToColumns, nextAlias } from '../records/alias.js';
import { AliasesService } from '../records/aliases.service.js';
import { type Collection, TODOS } from '../records/record-store.js';
import { RecordsRepository } from '../records/records.repository.js';
import { type TodoAlias, TodoRecordsRepository } from './todo-records.repository.js';

const BATCH_SIZE = 2000;

/** Gives todos their aliases. One that was created outside /compat gets its alias when the user first reads it there. */
@Injectable()
export class TodoAliasesService {
  constructor(
    private readonly todos: TodoReader,
    private readonly todoRecords: TodoRecordsRepository,
    private readonly records: RecordsRepository,
    private readonly aliases: AliasesService,
    private readonly transactions: Transactions,
  ) {}

  /** The alias for a new todo. Call it in a transaction. */
  async claim(actor: User, collection: Collection, requested?: Alias): Promise<Alias> {
    const alias = await this.aliases.claim(actor, collection, requested);
    if (requested !== undefined || Number(alias) !== 1) return alias;
    // This is the first record. The todos that exist already get the lower ids.
    await this.assignMissing(actor, collection);
    return this.aliases.claim(actor, collection);
  }

  /** Covers all the todos that the user can see, or only those among `ids`. Returns their ids, oldest first. */
  async assignMissing(actor: User, collection: Collection, ids?: number[]): Promise<number[]> {
    const visible = await (ids ? this.todoRecords.findVisible(actor, ids) : this.findAllVisible(actor));
    const withoutAlias = getIds(visible.filter(({ alias }) => alias === null));
    for (let start = 0; start < withoutAlias.length; start += BATCH_SIZE) {
      await this.transactions.run(
        () => this.assign(actor, collection, withoutAlias.slice(start, start + BATCH_SIZE)),
        actor,
      );
    }
    return getIds(visible);
  }

  private async findAllVisible(actor: User): Promise<TodoAlias[]> {
    const visible: TodoAlias[] = [];
    for await (const ids of withPauses(this.listTodoIds(actor)))
      visible.push(...(await this.todoRecords.findVisible(actor, ids)));
    return visible;
  }

  private async *listTodoIds(actor: User): AsyncGenerator<number[]> {
    let after: number | undefined = 0;
    while (after !== undefined) {
      const ids: number[] = await this.todos.findIds(actor, {}, { after, limit: BATCH_SIZE });
      if (ids.length > 0) yield ids;
      after = ids[BATCH_SIZE - 1];
    }
  }

  private async assign(actor: User, collection: Collection, candidates: number[]): Promise<void> {
    const highest = await this.aliases.findHighest(actor, collection);
    // Read again, since another request may have been first.
    const ids = getIds(
      (await this.todoRecords.findVisible(actor, candidates)).filter(({ alias }) => alias === null),
    );
    // One that is back from the trash keeps its layout.
    const layouts = new Map(
      (await this.todoRecords.findByTodoIds(actor.id, ids)).map((row) => [row.todoId, row.content]),
    );
    await this.todoRecords.deleteByTodoIds(actor.id, ids);
    await this.records.insertAll(
      ids.map((todoId, index) => ({
        userId: actor.id,
        collection: TODOS,
        todoId,
        content: layouts.get(todoId),
        createdElsewhere: !layouts.get(todoId),
        ...aliasToColumns(nextAlias(highest, collection.textIds, index + 1)),
      })),
    );
  }
}
