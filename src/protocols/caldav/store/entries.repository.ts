import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, MoreThan, Not, Repository, type SelectQueryBuilder } from 'typeorm';
import { inIds } from '../../../common/database/ids.js';
import { Transactions } from '../../../common/database/transactions.js';
import type { Range } from '../../../common/http/paging.js';
import type { Sized } from '../../../common/http/sized.js';
import type { Instant } from '../../../common/time/instant.js';
import { allowing } from '../../../lists/access/permissions.js';
import { SIZE_SQL } from '../../../todos/querying/row-size.js';
import { Todo } from '../../../todos/todo.entity.js';
import type { User } from '../../../users/user.entity.js';
import { defaultIdentity, type Identity, parseTodoId } from './identity.js';
import { ObjectRow } from './object.entity.js';

const COLUMNS = [
  'id',
  'listId',
  'parentId',
  'assigneeId',
  'version',
  'createdBy',
  'updatedBy',
  'createdAt',
  'deletedAt',
] as const;

/** A todo as a calendar lists it, without its text. `bytes` estimates the text's size. */
export type Entry = Pick<Todo, (typeof COLUMNS)[number]> &
  Identity &
  Pick<ObjectRow, 'awaitedParentUid'> &
  Sized;

type Query = SelectQueryBuilder<Todo>;
export type SeriesEntry = Pick<Todo, 'id' | 'due' | 'recurrence' | 'version' | 'createdAt'> & {
  previousDue: string | null;
};

/** "+ 0" keeps the engines from reading a whole list by its index, when a few rows would do. */
const LIVE_IN_LIST = 'todo.listId + 0 = :listId AND todo.deletedAt IS NULL';

/** Finds todos by their CalDAV names and UIDs. A method that takes a list does not check access to it. */
@Injectable()
export class EntriesRepository {
  constructor(
    @InjectRepository(Todo) private readonly todos: Repository<Todo>,
    private readonly transactions: Transactions,
  ) {}

  /** In any list, and in the trash too. */
  async findByIds(ids: number[]): Promise<Entry[]> {
    return ids.length === 0 ? [] : this.getEntries(this.query().where({ id: inIds(ids) }));
  }

  /** These todos, except any that are in this list's trash. */
  findOutsideTrash(listId: number, ids: number[]): Promise<Entry[]> {
    const elsewhere = '(todo.listId <> :listId OR todo.deletedAt IS NULL)';
    return this.getEntries(
      this.query()
        .where({ id: inIds(ids) })
        .andWhere(elsewhere, { listId }),
    );
  }

  /** The todos outside the trash that have one of these names or UIDs. */
  findInList(listId: number, key: keyof Identity, values: string[]): Promise<Entry[]> {
    return this.findByIdentity(key, values, (query) => query.andWhere(LIVE_IN_LIST, { listId }));
  }

  /** The todos with this UID that the actor may edit, trash included. It locks their lists. */
  findByUidForUpdate(actor: User, uid: string): Promise<Entry[]> {
    const editable = (query: Query): Query => query.andWhere({ listId: allowing(actor, 'edit') });
    return this.transactions.inLockedLists(() => this.findByIdentity('uid', [uid], editable));
  }

  /** The same for a fingerprint, among the todos that the actor was the last to change, and did so after `since`. */
  findByFingerprintForUpdate(actor: User, fingerprint: string, since: Instant): Promise<Entry[]> {
    const query = (): Query =>
      this.query()
        .where('object.fingerprint = :fingerprint', { fingerprint })
        .andWhere('todo.updatedAt > :since', { since })
        .andWhere({ updatedBy: actor.id, listId: allowing(actor, 'edit') });
    return this.transactions.inLockedLists(() => this.getEntries(query()));
  }

  /** The top-level todos that wait for a parent with one of these UIDs, in id order. It locks the list. */
  async findWaitingForUpdate(listId: number, uids: string[], { after, limit }: Range): Promise<Entry[]> {
    await this.transactions.locks?.lockLists([listId]);
    const where = `object.awaitedParentUid IN (:...uids) AND object.todoId + 0 > :after AND todo.parentId + 0 IS NULL AND ${LIVE_IN_LIST}`;
    return this.getEntries(this.query().where(where, { listId, uids, after }).limit(limit));
  }

  /** Up to 20 open recurring todos with this title that changed after `since`, each with its previous occurrence's date. */
  findOpenSeriesByTitle(listId: number, title: string, since: Instant): Promise<SeriesEntry[]> {
    const query = this.todos
      .createQueryBuilder('todo')
      .select('(SELECT MAX(p."due") FROM "todos" p WHERE p."nextId" = todo.id)', 'previousDue');
    for (const name of ['id', 'due', 'recurrence', 'version', 'createdAt'])
      query.addSelect(`todo.${name}`, name);
    return query
      .where({ listId, deletedAt: IsNull(), updatedAt: MoreThan(since), completed: false })
      .andWhere({ title, recurrence: Not(IsNull()) })
      .orderBy('todo.updatedAt', 'DESC')
      .limit(20)
      .getRawMany();
  }

  private async findByIdentity(
    key: keyof Identity,
    values: string[],
    narrow: (query: Query) => Query,
  ): Promise<Entry[]> {
    if (values.length === 0) return [];
    const ids = values.flatMap((value) => parseTodoId(value) ?? []);
    const named = await this.getEntries(
      narrow(this.query().where(`object.${key} IN (:...values)`, { values })),
    );
    if (ids.length === 0) return named;
    const unnamed = await this.getEntries(
      narrow(
        this.query()
          .where({ id: inIds(ids) })
          .andWhere(`object.${key} IS NULL`),
      ),
    );
    const wanted = new Set(values);
    return [...named, ...unnamed.filter((entry) => wanted.has(entry[key]))];
  }

  private query(): Query {
    const query = this.todos
      .createQueryBuilder('todo')
      .leftJoin(ObjectRow, 'object', 'object.todoId = todo.id')
      .select(`${SIZE_SQL} + COALESCE(octet_length(object.text), 0)`, 'bytes');
    for (const name of COLUMNS) query.addSelect(`todo.${name}`, name);
    for (const name of ['name', 'uid', 'awaitedParentUid']) query.addSelect(`object.${name}`, name);
    return query.orderBy('todo.id + 0');
  }

  private async getEntries(query: Query): Promise<Entry[]> {
    const rows = await query.getRawMany<Entry | (Omit<Entry, keyof Identity> & { name: null; uid: null })>();
    return rows.map((row) => (row.uid === null ? { ...row, ...defaultIdentity(row) } : row));
  }
}
