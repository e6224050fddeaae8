import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type FindOptionsWhere, IsNull, type ObjectLiteral, Repository } from 'typeorm';
import { among, idsOf } from '../../common/database/ids.js';
import type { Instant } from '../../common/time/instant.js';
import type { User } from '../../users/user.entity.js';
import { conditionsOf } from '../querying/todo-conditions.js';
import type { TodoFilter } from '../querying/todo-query.js';
import { Todo } from '../todo.entity.js';

const MEMBERS = ['id', 'listId', 'parentId', 'assigneeId', 'deletedAt'] as const;
export type Node = Pick<Todo, (typeof MEMBERS)[number]>;

const SUBTASKS = { all: {}, live: { deletedAt: IsNull() }, trashedWithParent: { trashedWithParent: true } };

/** Where todos stand, without their text: for changes that may touch any number of them. */
@Injectable()
export class OutlineRepository {
  constructor(@InjectRepository(Todo) private readonly todos: Repository<Todo>) {}

  /** The subtasks of these todos, a level at a time. */
  async levelsBelow(ids: number[], which: keyof typeof SUBTASKS): Promise<Node[][]> {
    const level = await this.nodes({ parentId: among(ids), ...SUBTASKS[which] });
    return level.length === 0 ? [] : [level, ...(await this.levelsBelow(idsOf(level), which))];
  }

  /** This id, then its parent's, and so on to the top. */
  async lineage(id: number): Promise<number[]> {
    const [node] = await this.nodes({ id });
    return [id, ...(node?.parentId ? await this.lineage(node.parentId) : [])];
  }

  inList(listId: number): Promise<Node[]> {
    return this.nodes({ listId });
  }

  assignedTo(assigneeId: number, listId: number): Promise<Node[]> {
    return this.nodes({ listId, assigneeId });
  }

  /** Those that match, in the lists that the actor may clear. */
  clearable(actor: User, filter: TodoFilter): Promise<Node[]> {
    const { sql, parameters } = conditionsOf(actor, filter, 'clear');
    return this.nodes(sql, parameters);
  }

  trashedBefore(cutoff: Instant): Promise<Node[]> {
    // Naming every list lets the indexes, which begin with the list, find them.
    return this.nodes('todo.listId IN (SELECT "id" FROM "lists") AND todo.deletedAt < :cutoff', { cutoff });
  }

  private nodes(where: FindOptionsWhere<Todo> | string, parameters?: ObjectLiteral): Promise<Node[]> {
    const query = this.todos.createQueryBuilder('todo').select([]).where(where, parameters);
    for (const name of MEMBERS) query.addSelect(`todo.${name}`, name);
    return query.getRawMany();
  }
}
