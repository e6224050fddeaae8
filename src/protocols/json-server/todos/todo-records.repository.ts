import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, Not, Repository, type SelectQueryBuilder } from 'typeorm';
import { among } from '../../../common/database/ids.js';
import { PreparedSql } from '../../../common/database/prepared/prepared-sql.js';
import { Pace } from '../../../common/time/pace.js';
import { scopeOf, visibleTo } from '../../../todos/querying/todo-conditions.js';
import { WalkRepository, WINDOW } from '../../../todos/querying/walk.repository.js';
import { Todo } from '../../../todos/todo.entity.js';
import type { User } from '../../../users/user.entity.js';
import { TODOS } from '../records/record-store.js';
import { RecordRow } from '../records/record.entity.js';

interface Aliased {
  id: number;
  alias: string | null;
}

/** Which of the todos that a user can see are their records already. */
@Injectable()
export class TodoRecordsRepository {
  constructor(
    @InjectRepository(RecordRow) private readonly records: Repository<RecordRow>,
    @InjectRepository(Todo) private readonly todos: Repository<Todo>,
    private readonly prepared: PreparedSql,
    private readonly walk: WalkRepository,
  ) {}

  /** Oldest first: all that the user can see, or those among these. */
  async visible(actor: User, ids?: number[]): Promise<Aliased[]> {
    if (ids) return this.visibleAmong(actor, ids);
    const all: Aliased[] = [];
    const pace = new Pace();
    for (let after: number | undefined = 0; after !== undefined;) {
      const batch = await this.walk.idsAfter(scopeOf(actor, {}), { after, limit: WINDOW });
      if (batch.length > 0) all.push(...(await this.visibleAmong(actor, batch)));
      after = batch[WINDOW - 1];
      if (pace.isDue) await pace.rest();
    }
    return all;
  }

  rowsOf(userId: number, todoIds: number[]): Promise<RecordRow[]> {
    const build = (): SelectQueryBuilder<RecordRow> =>
      // "+ 0" keeps SQLite from reading all the user's records by their other indexes.
      this.records
        .createQueryBuilder('record')
        .select([])
        .where('record.todoId IN (:...todoIds) AND record.userId + 0 = :userId');
    return this.prepared.getMany(this.records, 'record: of todos', build, { userId, todoIds });
  }

  async forget(userId: number, todoIds: number[]): Promise<void> {
    await this.records.delete({ userId, todoId: among(todoIds) });
  }

  /** The last record that the user has written themselves. */
  latest(userId: number): Promise<RecordRow | null> {
    return this.records.findOne({
      where: { userId, collection: TODOS, content: Not(IsNull()) },
      order: { id: 'DESC' },
    });
  }

  private visibleAmong(actor: User, ids: number[]): Promise<Aliased[]> {
    return this.todos
      .createQueryBuilder('todo')
      .leftJoin(RecordRow, 'record', 'record.todoId = todo.id AND record.userId = :actorId')
      .select('todo.id', 'id')
      .addSelect('record.alias', 'alias')
      .where({ ...visibleTo(actor), id: among(ids) })
      .orderBy('todo.id')
      .getRawMany();
  }
}
