import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type FindOptionsWhere, IsNull, LessThan, Raw, Repository, type SelectQueryBuilder } from 'typeorm';
import { among, idsOf } from '../../common/database/ids.js';
import { Transactions } from '../../common/database/transactions.js';
import type { Instant } from '../../common/time/instant.js';
import { List } from '../../lists/list.entity.js';
import type { User } from '../../users/user.entity.js';
import { conditionsOf, type PlainFilter } from '../querying/todo-conditions.js';
import { Todo } from '../todo.entity.js';
import { REF_FIELDS, type TodoRef } from './todo-ref.js';

export type Which =
  | 'all'
  | 'live'
  | 'open'
  | 'completed'
  | { trashedBefore: Instant }
  | { trashedWithParent: true; listId: number };

function whereOf(which: Which): FindOptionsWhere<Todo> {
  if (which === 'all') return {};
  if (which === 'live') return { deletedAt: IsNull() };
  if (typeof which === 'string') return { deletedAt: IsNull(), completed: which === 'completed' };
  if ('trashedBefore' in which) return { deletedAt: LessThan(which.trashedBefore) };
  // "+ 0" keeps SQLite from reading the whole list by its index.
  return { ...which, listId: Raw((column) => `${column} + 0 = :listId`, which) };
}

/** Where todos stand, without their text: for changes that may touch any number of them. */
@Injectable()
export class OutlineRepository {
  constructor(
    @InjectRepository(Todo) private readonly todos: Repository<Todo>,
    private readonly transactions: Transactions,
  ) {}

  /** The subtasks of these todos, a level at a time, and at most `limit` on each. */
  async levelsBelow(ids: number[], which: Which, limit: number): Promise<TodoRef[][]> {
    const level = await this.children(ids, which, limit);
    return level.length === 0 ? [] : [level, ...(await this.levelsBelow(idsOf(level), which, limit))];
  }

  /** As `levelsBelow`, with their lists locked. An interrupted deletion of a list leaves trashed subtasks in another. */
  findLevelsForUpdate(ids: number[], which: Which, limit: number): Promise<TodoRef[][]> {
    const getListIds = (levels: TodoRef[][]): number[] => levels.flat().map(({ listId }) => listId);
    return this.transactions.findAndLock(() => this.levelsBelow(ids, which, limit), getListIds);
  }

  children(ids: number[], which: Which, limit: number): Promise<TodoRef[]> {
    return this.refs({ parentId: among(ids), ...whereOf(which) }, limit);
  }

  /** Subtasks that went with their parent, which is back, and is so many levels below this todo. */
  trashedWithLiveParent({ id, listId }: TodoRef, depth: number, limit: number): Promise<TodoRef[]> {
    let parents = ':id';
    for (let level = 0; level < depth; level++) {
      parents = `SELECT "id" FROM "todos" WHERE "parentId" IN (${parents}) AND "deletedAt" IS NULL`;
    }
    return this.select()
      .where(whereOf({ trashedWithParent: true, listId }))
      .andWhere(`todo.parentId IN (${parents})`, { id })
      .limit(limit)
      .getRawMany();
  }

  /** This id, then its parent's, and so on to the top. */
  async lineage(id: number): Promise<number[]> {
    const [ref] = await this.refs({ id });
    return [id, ...(ref?.parentId ? await this.lineage(ref.parentId) : [])];
  }

  /** Those that name one of these as their parent, or as their next. Their lists are locked. */
  referringTo(ids: number[], by: 'parentId' | 'nextId'): Promise<TodoRef[]> {
    return this.transactions.inLockedLists(() => this.refs({ [by]: among(ids) }));
  }

  inList(listId: number, limit?: number): Promise<TodoRef[]> {
    return this.refs({ listId }, limit);
  }

  trashedIn(listId: number, limit: number, before: Instant): Promise<TodoRef[]> {
    return this.refs({ listId, deletedAt: LessThan(before) }, limit);
  }

  /** As `trashedIn`, with the list locked first. */
  async findTrashedForUpdate(listId: number, limit: number, before: Instant): Promise<TodoRef[]> {
    await this.transactions.locks?.lists([listId]);
    return this.trashedIn(listId, limit, before);
  }

  assignedTo(assigneeId: number, listId: number, limit?: number): Promise<TodoRef[]> {
    return this.refs({ listId, assigneeId }, limit);
  }

  /** Those among these that match, in the lists that the actor may clear. Those lists are locked. */
  clearable(actor: User, filter: PlainFilter, ids: number[]): Promise<TodoRef[]> {
    const { sql, parameters } = conditionsOf(actor, filter, 'clear');
    // Found by their ids first, or SQLite would read whole lists by their index.
    const query = this.select()
      .where({ id: among(ids) })
      .andWhere(`(${sql}) IS TRUE`, parameters);
    return this.transactions.inLockedLists(() => query.getRawMany<TodoRef>());
  }

  /** The lists that have had a todo in their trash since before this. */
  listsWithTrash(before: Instant): Promise<List[]> {
    return this.todos.manager
      .createQueryBuilder(List, 'list')
      .where('EXISTS (SELECT 1 FROM "todos" t WHERE t."listId" = list.id AND t."deletedAt" < :before)', {
        before,
      })
      .getMany();
  }

  private refs(where: FindOptionsWhere<Todo>, limit?: number): Promise<TodoRef[]> {
    return this.select().where(where).limit(limit).getRawMany();
  }

  private select(): SelectQueryBuilder<Todo> {
    const query = this.todos.createQueryBuilder('todo').select([]);
    for (const name of REF_FIELDS) query.addSelect(`todo.${name}`, name);
    return query;
  }
}
