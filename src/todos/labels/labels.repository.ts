import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { getIds, inIds } from '../../common/database/ids.js';
import { queryRows } from '../../common/database/prepared/statement.js';
import { Transactions } from '../../common/database/transactions.js';
import { chunkByBytes, type Sized } from '../../common/http/sized.js';
import { allowing } from '../../lists/access/permissions.js';
import type { User } from '../../users/user.entity.js';
import type { TodoRef } from '../outline/todo-ref.js';
import { buildScope } from '../querying/todo-conditions.js';
import { WalkRepository } from '../querying/walk.repository.js';
import { IS_LARGE_SQL, SIZE_SQL } from '../querying/row-size.js';
import { Todo } from '../todo.entity.js';

/** A set of labels, and how many todos have exactly that set. */
export interface LabelCombination {
  labels: string[];
  count: number;
}

export type LabelledTodo = TodoRef & Pick<Todo, 'labels'>;

/** A large todo is a group of its own, and its labels are read separately. */
interface Group extends Sized {
  labels: string | null;
  count: number;
}

const GROUPS = `SELECT CASE WHEN ${IS_LARGE_SQL} THEN NULL ELSE todo."labels" END AS "labels",
  CASE WHEN ${IS_LARGE_SQL} THEN todo."id" END AS "heavy",
  MIN(todo."id") AS "id", MAX(${SIZE_SQL}) AS "bytes", COUNT(*) AS "count"`;

@Injectable()
export class LabelsRepository {
  constructor(
    @InjectRepository(Todo) private readonly todos: Repository<Todo>,
    private readonly walk: WalkRepository,
    private readonly transactions: Transactions,
  ) {}

  /** The combinations in use, oldest first and a few at a time. One may come more than once. */
  async *readCombinations(actor: User): AsyncGenerator<LabelCombination[]> {
    for await (const window of this.walk.windows(buildScope(actor, {}))) {
      const labelled = `${window.sql} AND octet_length(todo."labels") > 2`;
      const sql = `${GROUPS} FROM ${labelled} GROUP BY 1, 2 ORDER BY 3`;
      const groups = await queryRows<Group>(this.todos, sql, window.parameters);
      for (const run of chunkByBytes(groups)) yield await this.loadLargeLabels(run);
    }
  }

  /** Those among these that the actor may edit. Their lists are locked. */
  findEditable(actor: User, ids: number[]): Promise<LabelledTodo[]> {
    return this.transactions.inLockedLists(() =>
      this.todos.find({
        select: { id: true, listId: true, parentId: true, assigneeId: true, deletedAt: true, labels: true },
        where: { id: inIds(ids), listId: allowing(actor, 'edit') },
      }),
    );
  }

  private async loadLargeLabels(groups: Group[]): Promise<LabelCombination[]> {
    const ids = getIds(groups.filter(({ labels }) => labels === null));
    const select = { id: true, labels: true };
    const heavy = ids.length > 0 ? await this.todos.find({ where: { id: inIds(ids) }, select }) : [];
    const byId = new Map(heavy.map(({ id, labels }) => [id, labels]));
    return groups.map(({ id, labels, count }) => ({
      labels: labels === null ? (byId.get(id) ?? []) : (JSON.parse(labels) as string[]),
      count,
    }));
  }
}
