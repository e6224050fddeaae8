import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { PreparedTable } from '../../common/database/prepared-table.js';
import type { Parameters } from '../../common/database/statements.js';
import type { Instant } from '../../common/time/instant.js';
import type { User } from '../../users/user.entity.js';
import { conditionsOf, LIVE } from '../querying/todo-conditions.js';
import type { TodoFilter } from '../querying/todo-query.js';
import { Todo } from '../todo.entity.js';

const MEMBERS = ['id', 'listId', 'parentId', 'assigneeId', 'deletedAt'] as const;
export type Node = Pick<Todo, (typeof MEMBERS)[number]>;

const SUBTASKS = { all: [], live: [LIVE], trashedWithParent: ['todo.trashedWithParent = :yes'] };

/** Where todos stand, without their text: for changes that may touch any number of them. */
@Injectable()
export class OutlineRepository {
  private readonly table: PreparedTable<Todo>;

  constructor(@InjectRepository(Todo) todos: Repository<Todo>) {
    this.table = new PreparedTable(todos, 'todo');
  }

  /** The subtasks of these todos, a level at a time. */
  async levelsBelow(ids: number[], which: keyof typeof SUBTASKS): Promise<Node[][]> {
    const level = await this.nodes(['todo.parentId IN (:...ids)', ...SUBTASKS[which]], { ids, yes: true });
    return level.length === 0 ? [] : [level, ...(await this.levelsBelow(idsOf(level), which))];
  }

  /** This id, then its parent's, and so on to the top. */
  async lineage(id: number): Promise<number[]> {
    const [node] = await this.nodes(['todo.id = :id'], { id });
    return [id, ...(node?.parentId ? await this.lineage(node.parentId) : [])];
  }

  inList(listId: number): Promise<Node[]> {
    return this.nodes(['todo.listId = :listId'], { listId });
  }

  assignedTo(assigneeId: number, listId: number): Promise<Node[]> {
    return this.nodes(['todo.listId = :listId', 'todo.assigneeId = :assigneeId'], { listId, assigneeId });
  }

  ownedBy(actor: User, filter: TodoFilter): Promise<Node[]> {
    const { where, parameters } = conditionsOf(actor, filter, 'owner');
    return this.nodes(where, parameters);
  }

  trashedBefore(cutoff: Instant): Promise<Node[]> {
    return this.nodes(['todo.listId IN (SELECT "id" FROM "lists")', 'todo.deletedAt < :cutoff'], { cutoff });
  }

  private nodes(where: string[], parameters: Parameters): Promise<Node[]> {
    return this.table.pick([...MEMBERS], where, parameters);
  }
}

export function idsOf(items: { id: number }[]): number[] {
  return items.map(({ id }) => id);
}
