import { Injectable } from '@nestjs/common';
import { idsOf } from '../../../common/database/ids.js';
import { Transactions } from '../../../common/database/transactions.js';
import type { User } from '../../../users/user.entity.js';
import { aliasAbove, columnsOf } from '../records/alias.js';
import { AliasesService } from '../records/aliases.service.js';
import { type Collection, TODOS } from '../records/record-store.js';
import { RecordsRepository } from '../records/records.repository.js';
import { TodoRecordsRepository } from './todo-records.repository.js';

const STEP = 2000;

/** Gives an alias to each todo that was made elsewhere, when its reader first meets it in the dialect. */
@Injectable()
export class AdoptionService {
  constructor(
    private readonly todos: TodoRecordsRepository,
    private readonly records: RecordsRepository,
    private readonly aliases: AliasesService,
    private readonly transactions: Transactions,
  ) {}

  /** Gives the ids, oldest first, of all the todos that the user can see, or of those among these. */
  async adopt(actor: User, collection: Collection, among?: number[]): Promise<number[]> {
    const visible = await this.todos.visible(actor, among);
    const strangers = idsOf(visible.filter(({ alias }) => alias === null));
    for (let start = 0; start < strangers.length; start += STEP) {
      await this.transactions.run(
        () => this.name(actor, collection, strangers.slice(start, start + STEP)),
        actor,
      );
    }
    return idsOf(visible);
  }

  private async name(actor: User, collection: Collection, candidates: number[]): Promise<void> {
    const highest = await this.aliases.highest(actor, collection);
    // Again, since another request may have been first.
    const ids = idsOf((await this.todos.visible(actor, candidates)).filter(({ alias }) => alias === null));
    // One that is back from the trash keeps its layout.
    const earlier = new Map((await this.todos.rowsOf(actor.id, ids)).map((row) => [row.todoId, row.content]));
    await this.todos.forget(actor.id, ids);
    await this.records.insertAll(
      ids.map((todoId, index) => ({
        userId: actor.id,
        collection: TODOS,
        todoId,
        content: earlier.get(todoId),
        adopted: !earlier.get(todoId),
        ...columnsOf(aliasAbove(highest, collection.textIds, index + 1)),
      })),
    );
  }
}
