import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable, type Type } from '@nestjs/common';
import DataLoader from 'dataloader';
import { Comment } from '../../../comments/comment.entity.js';
import { CommentDto } from '../../../comments/dto/comment.dto.js';
import { CommentReader } from '../../../comments/reading/comment-reader.service.js';
import { getIds, sortByIds } from '../../../common/database/ids.js';
import { MAX_PAGE, type Page } from '../../../common/http/paging.js';
import { loadInChunks, type Sized } from '../../../common/http/sized.js';
import { ListDto } from '../../../lists/dto/list.dto.js';
import { List } from '../../../lists/list.entity.js';
import { ListsService } from '../../../lists/lists.service.js';
import { TodoDto } from '../../../todos/dto/todo.dto.js';
import type { TodoQuery } from '../../../todos/querying/todo-query.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import { Todo } from '../../../todos/todo.entity.js';
import { PersonDto } from '../../../users/dto/person.dto.js';
import { User } from '../../../users/user.entity.js';
import { UsersService } from '../../../users/users.service.js';
import type { FieldCounts } from './cost.js';
import { MAX_ITEMS, QueryBudget, type ThrottledItems } from './query-budget.js';
import { TodoPageLoader } from './todo-page.loader.js';
import type { TodoPage } from './types.js';

/** One request's DataLoaders. Each takes the same few queries for any number of ids. */
export interface Loaders {
  lists(): Promise<ThrottledItems<ListDto>>;
  list(id: number): Promise<ListDto | undefined>;
  person(id: number): Promise<PersonDto | undefined>;
  subtasks(todoId: number): Promise<ThrottledItems<TodoDto>>;
  comments(todoId: number): Promise<ThrottledItems<CommentDto>>;
  page(query: TodoQuery): Promise<TodoPage>;
}

@Injectable()
export class LoaderFactory {
  constructor(
    private readonly pages: TodoPageLoader,
    private readonly todos: TodoReader,
    private readonly comments: CommentReader,
    private readonly lists: ListsService,
    private readonly users: UsersService,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  create(actor: User, fieldCounts: FieldCounts): Loaders {
    const budget = new QueryBudget(fieldCounts);
    const toDtos = <Dto extends object>(
      page: Page<object>,
      model: Type<object>,
      dto: Type<Dto>,
    ): Promise<Dto[]> =>
      budget.collect(page, (batch) => this.mapper.mapArray<object, Dto>(batch, model, dto));
    const loadRows = <Item extends { id: number }>(
      sizes: Sized[],
      find: (ids: number[]) => Promise<Item[]>,
    ): Promise<Page<Item>> => {
      budget.assertRoomFor(sizes.length);
      return loadInChunks({ items: sizes }, async (run) => sortByIds(run, await find(getIds(run))));
    };

    const list = createLoader<ListDto>(
      budget,
      'list',
      ({ id }) => id,
      async (ids) => toDtos({ items: await this.lists.findByIds(actor, ids) }, List, ListDto),
    );
    const person = createLoader<PersonDto>(
      budget,
      'assignee',
      ({ id }) => id,
      async (ids) => toDtos({ items: await this.users.findByIds(ids) }, User, PersonDto),
    );
    const findSubtasks = async (ids: number[]): Promise<TodoDto[]> => {
      const sizes = await this.todos.findSubtaskSizes(ids, MAX_ITEMS + 1);
      return toDtos(await loadRows(sizes, (some) => this.todos.findByIds(actor, some)), Todo, TodoDto);
    };
    const findComments = async (ids: number[]): Promise<CommentDto[]> => {
      const sizes = await this.comments.findSizesOnTodos(ids, MAX_ITEMS + 1);
      return toDtos(
        await loadRows(sizes, (some) => this.comments.findByIds(actor, some)),
        Comment,
        CommentDto,
      );
    };
    return {
      lists: async () => {
        const lists = await budget.enqueue(async () =>
          toDtos(await this.lists.page(actor, {}), List, ListDto),
        );
        budget.countItems(lists.length);
        return budget.throttle('lists', lists);
      },
      list: async (id) => (await list(id))[0],
      person: async (id) => (await person(id))[0],
      subtasks: createLoader(budget, 'subtasks', ({ parentId }) => parentId, findSubtasks),
      comments: createLoader(budget, 'comments', ({ todoId }) => todoId, findComments),
      page: (query) => this.pages.load(actor, budget, query),
    };
  }
}

function createLoader<Item>(
  budget: QueryBudget,
  field: string,
  getKey: (item: Item) => unknown,
  find: (ids: number[]) => Promise<Item[]>,
): (id: number) => Promise<ThrottledItems<Item>> {
  const loadAll = async (ids: readonly number[]): Promise<Item[][]> => {
    const groups = new Map<unknown, Item[]>(ids.map((id) => [id, []]));
    for (const item of await budget.enqueue(() => find([...new Set(ids)])))
      groups.get(getKey(item))?.push(item);
    return ids.map((id) => groups.get(id) ?? []);
  };
  // No cache, since a mutation changes what the one before it loaded.
  const loader = new DataLoader(loadAll, { cache: false, maxBatchSize: MAX_PAGE });
  return async (id) => {
    const items = await loader.load(id);
    budget.countItems(items.length);
    return budget.throttle(field, items);
  };
}
