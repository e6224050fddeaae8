import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type SelectQueryBuilder } from 'typeorm';
import { inIds } from '../../../common/database/ids.js';
import { PreparedSql } from '../../../common/database/prepared/prepared-sql.js';
import type { Bindings } from '../../../common/database/prepared/statement.js';
import { visibleTo } from '../../../todos/querying/todo-conditions.js';
import { Todo } from '../../../todos/todo.entity.js';
import type { User } from '../../../users/user.entity.js';
import { TODOS } from '../records/record-store.js';
import { RecordRow } from '../records/record.entity.js';

export type FoundRow = RecordRow & { latest?: string | null };

export interface TodoAlias {
  id: number;
  alias: string | null;
}

/** The rows that give a user's todos their aliases and layouts. Reading one and inserting one use prepared SQL. */
@Injectable()
export class TodoRecordsRepository {
  constructor(
    @InjectRepository(RecordRow) private readonly records: Repository<RecordRow>,
    @InjectRepository(Todo) private readonly todos: Repository<Todo>,
    private readonly prepared: PreparedSql,
  ) {}

  findByTodoIds(userId: number, todoIds: number[]): Promise<RecordRow[]> {
    // "+ 0" keeps SQLite from reading all the user's records by their other indexes.
    return this.records
      .createQueryBuilder('record')
      .where({ todoId: inIds(todoIds) })
      .andWhere('record.userId + 0 = :userId', { userId })
      .getMany();
  }

  async insert(row: Partial<RecordRow>): Promise<void> {
    await this.prepared.insert(this.records, row);
  }

  async saveLayout(row: RecordRow, content: string): Promise<void> {
    if (content !== row.content) await this.records.update(row.id, { content, createdElsewhere: false });
  }

  async deleteByTodoIds(userId: number, todoIds: number[]): Promise<void> {
    await this.records.delete({ userId, todoId: inIds(todoIds) });
  }

  /** A row that has no layout comes with the user's `latest` one. */
  async findByAlias(actorId: number, alias: string): Promise<FoundRow | undefined> {
    const build = (): SelectQueryBuilder<RecordRow> =>
      this.records
        .createQueryBuilder('record')
        .select(
          `CASE WHEN record.createdElsewhere THEN (${this.latestLayoutQuery().getQuery()}) END`,
          'latest',
        )
        .where('record.userId = :actorId AND record.collection = :collection AND record.alias = :alias');
    const [row] = await this.prepared.getMany(this.records, 'record: of a todo', build, {
      ...writtenByUser(actorId),
      alias,
    });
    return row;
  }

  /** The layout of the last record that the user wrote through /compat. */
  async findLatestLayout(actorId: number): Promise<string | undefined> {
    const row = await this.latestLayoutQuery()
      .setParameters(writtenByUser(actorId))
      .getRawOne<{ content: string }>();
    return row?.content;
  }

  private latestLayoutQuery(): SelectQueryBuilder<RecordRow> {
    return this.records
      .createQueryBuilder('own')
      .select('own.content', 'content')
      .where(
        'own.userId = :actorId AND own.collection = :collection AND own.createdElsewhere = :createdElsewhere',
      )
      .orderBy('own.id', 'DESC')
      .limit(1);
  }

  /** Those of these todos that the user can see, oldest first, with their aliases. */
  findVisible(actor: User, ids: number[]): Promise<TodoAlias[]> {
    return this.todos
      .createQueryBuilder('todo')
      .leftJoin(RecordRow, 'record', 'record.todoId = todo.id AND record.userId = :actorId')
      .select('todo.id', 'id')
      .addSelect('record.alias', 'alias')
      .where({ ...visibleTo(actor), id: inIds(ids) })
      .orderBy('todo.id')
      .getRawMany();
  }
}

function writtenByUser(actorId: number): Bindings {
  return { actorId, collection: TODOS, createdElsewhere: false };
}
