import { Injectable } from '@nestjs/common';
import { idsOf } from '../../../common/database/ids.js';
import { Transactions } from '../../../common/database/transactions.js';
import type { User } from '../../../users/user.entity.js';
import { nextAlias, aliasToColumns } from '../records/alias.js';
import { AliasesService } from '../records/aliases.service.js';
import { type Collection, TODOS } from '../records/record-store.js';
import { RecordsRepository } from '../records/records.repository.js';
import { TodoRecordsRepository } from './todo-records.repository.js';

const BATCH_SIZE = 2000;

/** Gives an alias to each todo that was made elsewhere, when its reader first meets it in the dialect. */
@Injectable()
export class TodoAliasesService {
  constructor(
    private readonly todos: TodoRecordsRepository,
    private readonly records: RecordsRepository,
    private readonly aliases: AliasesService,
    private readonly transactions: Transactions,
  ) {}

  /** Gives the ids, oldest first, of all the todos that the user can see, or of those among these. */
  async assignMissing(actor: User, collection: Collection, among?: number[]): Promise<number[]> {
    const visible = await this.todos.findVisible(actor, among);
    const withoutAlias = idsOf(visible.filter(({ alias }) => alias === null));
    for (let start = 0; start < withoutAlias.length; start += BATCH_SIZE) {
      await this.transactions.run(
        () => this.assign(actor, collection, withoutAlias.slice(start, start + BATCH_SIZE)),
        actor,
      );
    }
    return idsOf(visible);
  }

  private async assign(actor: User, collection: Collection, candidates: number[]): Promise<void> {
    const highest = await this.aliases.findHighest(actor, collection);
    // Again, since another request may have been first.
    const ids = idsOf(
      (await this.todos.findVisible(actor, candidates)).filter(({ alias }) => alias === null),
    );
    // One that is back from the trash keeps its layout.
    const layouts = new Map(
      (await this.todos.findByTodoIds(actor.id, ids)).map((row) => [row.todoId, row.content]),
    );
    await this.todos.deleteByTodoIds(actor.id, ids);
    await this.records.insertAll(
      ids.map((todoId, index) => ({
        userId: actor.id,
        collection: TODOS,
        todoId,
        content: layouts.get(todoId),
        adopted: !layouts.get(todoId),
        ...aliasToColumns(nextAlias(highest, collection.textIds, index + 1)),
      })),
    );
  }
}
