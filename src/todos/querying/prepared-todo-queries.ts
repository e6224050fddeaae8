import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type SelectQueryBuilder } from 'typeorm';
import { PreparedSql } from '../../common/database/prepared/prepared-sql.js';
import type { ByteLimits } from '../../common/database/prepared/row-shape.js';
import { inlineIds, isPostgres } from '../../common/database/prepared/statement.js';
import { Transactions } from '../../common/database/transactions.js';
import { type Action, listsAllowing } from '../../lists/access/permissions.js';
import type { User } from '../../users/user.entity.js';
import { Todo } from '../todo.entity.js';
import { getPageShape, pageIdsSql } from './page-sql.js';
import { buildConditions, type PlainFilter } from './todo-conditions.js';
import { type Position, type Sort, sortKey } from './todo-sort.js';

type Query = SelectQueryBuilder<Todo>;

/**
 * The queries that most requests consist of, with their SQL built once. Each makes its route at least 15% faster
 * than plain TypeORM does. Only TodosRepository calls them, and a new query belongs there.
 */
@Injectable()
export class PreparedTodoQueries {
  constructor(
    @InjectRepository(Todo) private readonly todos: Repository<Todo>,
    private readonly prepared: PreparedSql,
    private readonly transactions: Transactions,
  ) {}

  async findOne(actor: User, id: number, action: Action): Promise<Todo | undefined> {
    const where = `todo."id" = :id AND todo."listId" IN ${listsAllowing(action)}`;
    const ids = { id, actorId: actor.id };
    const { locks } = this.transactions;
    await locks?.lockSelectedLists(inlineIds(`SELECT "listId" FROM "todos" todo WHERE ${where}`, ids));
    const build = (): Query => this.query().where(where);
    const [todo] = await this.prepared.getMany(this.todos, `todo: to ${action}`, build, ids);
    // It may have moved to another list between the lock and the read.
    return todo && locks && (await locks.lockLists([todo.listId])) ? this.findOne(actor, id, action) : todo;
  }

  findByIds(actor: User, ids: number[], trashed: boolean): Promise<Todo[]> {
    const state = `todo.deletedAt IS ${trashed ? 'NOT NULL' : 'NULL'}`;
    // "+ 0" keeps SQLite from reading whole lists by their index, when these few rows would do.
    const build = (): Query =>
      this.query().where(`todo.id IN (:...ids) AND todo.listId + 0 IN ${listsAllowing('read')} AND ${state}`);
    return this.prepared.getMany(this.todos, `todos: by id, ${state}`, build, { ids, actorId: actor.id });
  }

  findPage(actor: User, filter: PlainFilter, { sort, limit, after, caps }: PageOptions): Promise<Todo[]> {
    const { sql: where, parameters } = buildConditions(actor, filter);
    const shape = getPageShape(where, filter, sort, after !== undefined);
    const build = (): Query => {
      const { column, descending } = sortKey(sort);
      const direction = descending ? 'DESC' : 'ASC';
      return this.query()
        .where(`todo.id IN (${pageIdsSql(shape, isPostgres(this.todos.manager))})`)
        .orderBy({ [`todo.${column}`]: direction, 'todo.id': direction });
    };
    const name = `page: ${Object.values(shape).join()} ${JSON.stringify(caps)}`;
    return this.prepared.getMany(this.todos, name, build, { ...parameters, ...after, limit }, caps);
  }

  async findLastOrder(listId: number): Promise<number> {
    // Not MAX, for which PostgreSQL would read the whole list. Sorting by deletedAt too lets it use the index.
    const build = (): Query =>
      this.query()
        .select('todo.order', 'order')
        .where('todo.listId = :listId AND todo.deletedAt IS NULL')
        .orderBy({ 'todo.deletedAt': 'DESC', 'todo.order': 'DESC' })
        .limit(1);
    const [last] = await this.prepared.getRawMany<Todo>(this.todos, 'place: order', build, { listId });
    return last?.order ?? 0;
  }

  insert(todo: Partial<Todo>): Promise<Todo> {
    return this.prepared.insert(this.todos, todo);
  }

  update(before: Todo, after: Todo): Promise<void> {
    return this.prepared.update(this.todos, before, after);
  }

  private query(): Query {
    return this.todos.createQueryBuilder('todo').select([]);
  }
}

export interface PageOptions {
  sort: Sort;
  limit: number;
  after?: Position;
  /** Longer values than these come back as null. */
  caps?: ByteLimits;
}
