import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type FindOptionsWhere, IsNull, LessThan, Raw, Repository, type SelectQueryBuilder } from 'typeorm';
import { getIds, inIds } from '../../common/database/ids.js';
import { Transactions } from '../../common/database/transactions.js';
import type { Instant } from '../../common/time/instant.js';
import { List } from '../../lists/list.entity.js';
import type { User } from '../../users/user.entity.js';
import { buildConditions, type PlainFilter } from '../querying/todo-conditions.js';
import { Todo } from '../todo.entity.js';
import { REF_FIELDS, type TodoRef } from './todo-ref.js';

export type SubtaskFilter =
  | 'all'
  | 'live'
  | 'open'
  | 'completed'
  | { trashedBefore: Instant }
  | { trashedWithParent: true; listId: number };

function toWhere(which: SubtaskFilter): FindOptionsWhere<Todo> {
  if (which === 'all') return {};
  if (which === 'live') return { deletedAt: IsNull() };
  if (typeof which === 'string') return { deletedAt: IsNull(), completed: which === 'completed' };
  if ('trashedBefore' in which) return { deletedAt: LessThan(which.trashedBefore) };
  // "+ 0" keeps SQLite from reading the whole list by its index.
  return { ...which, listId: Raw((column) => `${column} + 0 = :listId`, which) };
}

/** Finds todos as TodoRefs, without their text, for changes that may touch any number of them. */
@Injectable()
export class OutlineRepository {
  constructor(
    @InjectRepository(Todo) private readonly todos: Repository<Todo>,
    private readonly transactions: Transactions,
  ) {}

  /** The subtasks of these todos, a level at a time, and at most `limit` on each. */
  async findLevels(ids: number[], which: SubtaskFilter, limit: number): Promise<TodoRef[][]> {
    const level = await this.findChildren(ids, which, limit);
    return level.length === 0 ? [] : [level, ...(await this.findLevels(getIds(level), which, limit))];
  }

  /** As `findLevels`, with their lists locked. An interrupted deletion of a list leaves trashed subtasks in another. */
  findLevelsForUpdate(ids: number[], which: SubtaskFilter, limit: number): Promise<TodoRef[][]> {
    const getListIds = (levels: TodoRef[][]): number[] => levels.flat().map(({ listId }) => listId);
    return this.transactions.findAndLock(() => this.findLevels(ids, which, limit), getListIds);
  }

  findChildren(ids: number[], which: SubtaskFilter, limit: number): Promise<TodoRef[]> {
    return this.findRefs({ parentId: inIds(ids), ...toWhere(which) }, limit);
  }

  /**
   * Finds subtasks that were trashed with a parent that has been restored. The parent is `depth` levels below this
   * todo.
   */
  findTrashedWithLiveParent({ id, listId }: TodoRef, depth: number, limit: number): Promise<TodoRef[]> {
    let parents = ':id';
    for (let level = 0; level < depth; level++) {
      parents = `SELECT "id" FROM "todos" WHERE "parentId" IN (${parents}) AND "deletedAt" IS NULL`;
    }
    return this.select()
      .where(toWhere({ trashedWithParent: true, listId }))
      .andWhere(`todo.parentId IN (${parents})`, { id })
      .limit(limit)
      .getRawMany();
  }

  async findRef(id: number): Promise<TodoRef | undefined> {
    return (await this.findRefs({ id }))[0];
  }

  /** This id, then its parent's, and so on to the top. */
  async findAncestorIds(id: number): Promise<number[]> {
    const ref = await this.findRef(id);
    return [id, ...(ref?.parentId ? await this.findAncestorIds(ref.parentId) : [])];
  }

  /** Those that name one of these as their parent, or as their next. Their lists are locked. */
  findReferringTo(ids: number[], by: 'parentId' | 'nextId'): Promise<TodoRef[]> {
    return this.transactions.inLockedLists(() => this.findRefs({ [by]: inIds(ids) }));
  }

  findInList(listId: number, limit?: number): Promise<TodoRef[]> {
    return this.findRefs({ listId }, limit);
  }

  findTrashed(listId: number, limit: number, before: Instant): Promise<TodoRef[]> {
    return this.findRefs({ listId, deletedAt: LessThan(before) }, limit);
  }

  /** As `findTrashed`, with the list locked first. */
  async findTrashedForUpdate(listId: number, limit: number, before: Instant): Promise<TodoRef[]> {
    await this.transactions.locks?.lockLists([listId]);
    return this.findTrashed(listId, limit, before);
  }

  findAssignedTo(assigneeId: number, listId: number, limit?: number): Promise<TodoRef[]> {
    return this.findRefs({ listId, assigneeId }, limit);
  }

  /** Those among these that match, in the lists that the actor may clear. Those lists are locked. */
  findClearable(actor: User, filter: PlainFilter, ids: number[]): Promise<TodoRef[]> {
    const { sql, parameters } = buildConditions(actor, filter, 'clear');
    // Found by their ids first, or SQLite would read whole lists by their index.
    const query = this.select()
      .where({ id: inIds(ids) })
      .andWhere(`(${sql}) IS TRUE`, parameters);
    return this.transactions.inLockedLists(() => query.getRawMany<TodoRef>());
  }

  /** The lists that have had a todo in their trash since before this. */
  findListsWithTrash(before: Instant): Promise<List[]> {
    return this.todos.manager
      .createQueryBuilder(List, 'list')
      .where('EXISTS (SELECT 1 FROM "todos" t WHERE t."listId" = list.id AND t."deletedAt" < :before)', {
        before,
      })
      .getMany();
  }

  private findRefs(where: FindOptionsWhere<Todo>, limit?: number): Promise<TodoRef[]> {
    return this.select().where(where).limit(limit).getRawMany();
  }

  private select(): SelectQueryBuilder<Todo> {
    const query = this.todos.createQueryBuilder('todo').select([]);
    for (const name of REF_FIELDS) query.addSelect(`todo.${name}`, name);
    return query;
  }
}
