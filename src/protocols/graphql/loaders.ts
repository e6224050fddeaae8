import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable } from '@nestjs/common';
import DataLoader from 'dataloader';
import { Comment } from '../../comments/comment.entity.js';
import { CommentsRepository } from '../../comments/comments.repository.js';
import { CommentDto } from '../../comments/dto/comment.dto.js';
import { ListDto } from '../../lists/dto/list.dto.js';
import { List } from '../../lists/list.entity.js';
import { ListsService } from '../../lists/lists.service.js';
import { TodoDto } from '../../todos/dto/todo.dto.js';
import type { TodoQuery } from '../../todos/querying/todo-query.js';
import { Todo } from '../../todos/todo.entity.js';
import { TodosRepository } from '../../todos/todos.repository.js';
import { TodosService } from '../../todos/todos.service.js';
import { PersonDto } from '../../users/dto/person.dto.js';
import { User } from '../../users/user.entity.js';
import { UsersRepository } from '../../users/users.repository.js';
import { DEFAULT_PAGE, tooCostly } from './cost.js';
import type { TodoPage } from './types.js';

/** The cost is only an estimate. This bounds what data far from it can make one request fetch. */
const MAX_ITEMS = 50_000;

/** One request's ways to what a result refers to. Each takes one query for any number of ids. */
export interface Loaders {
  list(id: number): Promise<ListDto | undefined>;
  person(id: number): Promise<PersonDto | undefined>;
  subtasks(todoId: number): Promise<TodoDto[]>;
  comments(todoId: number): Promise<CommentDto[]>;
  page(query: TodoQuery): Promise<TodoPage>;
}

@Injectable()
export class LoaderFactory {
  constructor(
    private readonly service: TodosService,
    private readonly todos: TodosRepository,
    private readonly comments: CommentsRepository,
    private readonly lists: ListsService,
    private readonly users: UsersRepository,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  create(actor: User): Loaders {
    const { mapper } = this;
    let spent = 0;
    const spend = (items: number): void => {
      if ((spent += items) > MAX_ITEMS)
        throw tooCostly(`The answer would have more than ${MAX_ITEMS} items.`);
    };
    const batched = <Item>(
      keyOf: (item: Item) => unknown,
      find: (ids: number[]) => Promise<Item[]>,
    ): ((id: number) => Promise<Item[]>) => {
      const loadAll = async (ids: readonly number[]): Promise<Item[][]> => {
        const groups = new Map<unknown, Item[]>(ids.map((id) => [id, []]));
        for (const item of await find([...ids])) groups.get(keyOf(item))?.push(item);
        return ids.map((id) => groups.get(id) ?? []);
      };
      // No cache, since a mutation changes what the one before it loaded.
      const loader = new DataLoader(loadAll, { cache: false });
      return async (id) => {
        const items = await loader.load(id);
        spend(items.length);
        return items;
      };
    };

    const list = batched<ListDto>(
      ({ id }) => id,
      async () => mapper.mapArray(await this.lists.list(actor), List, ListDto),
    );
    const person = batched<PersonDto>(
      ({ id }) => id,
      async (ids) => mapper.mapArray(await this.users.findAll(ids), User, PersonDto),
    );
    return {
      list: async (id) => (await list(id))[0],
      person: async (id) => (await person(id))[0],
      subtasks: batched<TodoDto>(
        ({ parentId }) => parentId,
        async (ids) => mapper.mapArray(await this.todos.subtasksOf(actor, ids), Todo, TodoDto),
      ),
      comments: batched<CommentDto>(
        ({ todoId }) => todoId,
        async (ids) => mapper.mapArray(await this.comments.onTodos(actor, ids), Comment, CommentDto),
      ),
      page: async ({ limit = DEFAULT_PAGE, ...query }) => {
        spend(Math.max(limit, DEFAULT_PAGE));
        const { items, next } = await this.service.list(actor, { ...query, limit });
        return {
          items: mapper.mapArray(items, Todo, TodoDto),
          nextCursor: next,
          count: () => this.todos.count(actor, query),
        };
      },
    };
  }
}
