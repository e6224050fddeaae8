import { Injectable } from '@nestjs/common';
import type { Range } from '../../common/http/paging.js';
import type { Sized } from '../../common/http/sized.js';
import type { User } from '../../users/user.entity.js';
import { OutlineRepository } from '../outline/outline.repository.js';
import type { TodoRef } from '../outline/todo-ref.js';
import type { Todo } from '../todo.entity.js';
import { TodosRepository } from '../todos.repository.js';
import { buildScope, type PlainFilter, type Scope, withinLists } from './todo-conditions.js';
import type { TodoWindow } from './todo-window.js';
import { WalkRepository } from './walk.repository.js';

/**
 * How other features and protocols read todos in bulk. A method that takes no actor checks no access,
 * so pass it only ids that have been checked, or show nobody what it returns.
 */
@Injectable()
export class TodoReader {
  constructor(
    private readonly todos: TodosRepository,
    private readonly outline: OutlineRepository,
    private readonly walk: WalkRepository,
  ) {}

  /** A todo that the actor can see, in the trash or not. */
  find(actor: User, id: number): Promise<Todo | undefined> {
    return this.todos.find(actor, id);
  }

  /** Those outside the trash that the actor can see, in no order. */
  findByIds(actor: User, ids: number[]): Promise<Todo[]> {
    return this.todos.findByIds(actor, ids);
  }

  /** In the trash or not, in their manual order. */
  findByIdsUnchecked(ids: number[]): Promise<Todo[]> {
    return this.todos.findByIdsUnchecked(ids);
  }

  /** One page of the ids in a scope, ascending. */
  findIds(actor: User, scope: Scope, range: Range): Promise<number[]> {
    return this.walk.findIdsAfter(buildScope(actor, scope), range);
  }

  /** One page of the ids of all that the actor can see, trash included, ascending. */
  findIdsWithTrash(actor: User, range: Range): Promise<number[]> {
    return this.walk.findIdsAfter(withinLists(actor, 'read'), range);
  }

  /** For a query that must go through all the actor's todos beyond an id, a bounded number at a time. */
  windows(actor: User, after: number): AsyncGenerator<TodoWindow> {
    return this.walk.windows(buildScope(actor, {}), after);
  }

  count(actor: User, filter: PlainFilter): Promise<number> {
    return this.todos.count(actor, filter);
  }

  /** The highest `order` in a list, or 0. */
  findLastOrder(listId: number): Promise<number> {
    return this.todos.findLastOrder(listId);
  }

  findSizes(ids: number[]): Promise<Sized[]> {
    return this.todos.findSizes(ids);
  }

  /** The first `limit` subtasks outside the trash, by parent and then in their manual order. */
  findSubtaskSizes(parentIds: number[], limit: number): Promise<Sized[]> {
    return this.todos.findSubtaskSizes(parentIds, limit);
  }

  /** Up to `limit` direct subtasks outside the trash. */
  findSubtasks(parentId: number, limit: number): Promise<TodoRef[]> {
    return this.outline.findChildren([parentId], 'live', limit);
  }

  /** How deep a subtask of this todo would be: 1 below a top-level todo. */
  async findDepthBelow(id: number): Promise<number> {
    return (await this.outline.findAncestorIds(id)).length;
  }

  /** The todo as it would be stored, with 0 for an id. */
  withDefaults(todo: Partial<Todo>): Todo {
    return this.todos.withDefaults(todo);
  }
}
