import { Injectable } from '@nestjs/common';
import {
  type Audience,
  FeedRegistry,
  type SyncedType,
  type WalkPosition,
} from '../../common/events/feed-registry.js';
import type { Sized } from '../../common/http/sized.js';
import { List } from '../../lists/list.entity.js';
import type { User } from '../../users/user.entity.js';
import { TodoDto } from '../dto/todo.dto.js';
import { TodoReader } from '../querying/todo-reader.service.js';
import { Todo } from '../todo.entity.js';
import { TodosChanged, type TodoState } from '../todo.events.js';

@Injectable()
export class SyncedTodos implements SyncedType<Todo, TodoState> {
  readonly name = 'todo';
  readonly entity = Todo;
  readonly dto = TodoDto;
  readonly event = TodosChanged;
  readonly parent = { entity: List, column: 'listId' };

  constructor(
    private readonly todos: TodoReader,
    registry: FeedRegistry,
  ) {
    registry.register(this);
  }

  getAudience({ listId }: TodoState): Audience {
    return { listId };
  }

  async walk(actor: User, after: WalkPosition, limit: number): Promise<WalkPosition[]> {
    const ids = await this.todos.findIds(actor, {}, { after: after.id, limit });
    return ids.map((id) => ({ id }));
  }

  load(actor: User, ids: number[]): Promise<Todo[]> {
    return this.todos.findByIds(actor, ids);
  }

  weigh(ids: number[]): Promise<Sized[]> {
    return this.todos.findSizes(ids);
  }
}
