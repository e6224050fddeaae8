import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable, type Type } from '@nestjs/common';
import DataLoader from 'dataloader';
import { Comment } from '../../../comments/comment.entity.js';
import { CommentsRepository } from '../../../comments/comments.repository.js';
import { CommentDto } from '../../../comments/dto/comment.dto.js';
import { idsOf, inOrderOf } from '../../../common/database/ids.js';
import { batchesOf, MAX_PAGE, type Page } from '../../../common/http/paging.js';
import { loaded, type Sized } from '../../../common/http/sized.js';
import { ListDto } from '../../../lists/dto/list.dto.js';
import { List } from '../../../lists/list.entity.js';
import { ListsService } from '../../../lists/lists.service.js';
import { TodoDto } from '../../../todos/dto/todo.dto.js';
import { ListingService } from '../../../todos/querying/listing.service.js';
import type { TodoQuery } from '../../../todos/querying/todo-query.js';
import { Todo } from '../../../todos/todo.entity.js';
import { TodosRepository } from '../../../todos/todos.repository.js';
import { TodosService } from '../../../todos/todos.service.js';
import { PersonDto } from '../../../users/dto/person.dto.js';
import { User } from '../../../users/user.entity.js';
import { UsersRepository } from '../../../users/users.repository.js';
import { QueryBudget, MAX_ITEMS, type ThrottledItems } from './query-budget.js';
import { DEFAULT_PAGE, type FieldCounts } from './cost.js';
import type { TodoPage } from './types.js';

/** One request's ways to what a result refers to. Each takes the same few queries for any number of ids. */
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
    private readonly service: TodosService,
    private readonly listing: ListingService,
    private readonly todos: TodosRepository,
    private readonly comments: CommentsRepository,
    private readonly lists: ListsService,
    private readonly users: UsersRepository,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  create(actor: User, fieldCounts: FieldCounts): Loaders {
    const budget = new QueryBudget(fieldCounts);
    const toDtos = async <Dto extends object>(
      page: Page<object>,
      model: Type<object>,
      dto: Type<Dto>,
    ): Promise<Dto[]> => {
      const dtos: Dto[] = [];
      for await (const batch of batchesOf(page)) {
        budget.assertRoomFor(dtos.length);
        dtos.push(...budget.retain(this.mapper.mapArray<object, Dto>(batch, model, dto)));
        if (page.rest) await nextTurn();
      }
      return dtos;
    };
    const loadInChunks = <Item extends { id: number }>(
      sizes: Sized[],
      find: (ids: number[]) => Promise<Item[]>,
    ): Promise<Page<Item>> => {
      budget.assertRoomFor(sizes.length);
      return loaded({ items: sizes }, async (run) => inOrderOf(run, await find(idsOf(run))));
    };

    const list = createLoader<ListDto>(
      budget,
      'list',
      ({ id }) => id,
      async (ids) => toDtos({ items: await this.lists.withIds(actor, ids) }, List, ListDto),
    );
    const person = createLoader<PersonDto>(
      budget,
      'assignee',
      ({ id }) => id,
      async (ids) => toDtos({ items: await this.users.findAll(ids) }, User, PersonDto),
    );
    const findSubtasks = async (ids: number[]): Promise<TodoDto[]> => {
      const sizes = await this.todos.sizesBelow(ids, MAX_ITEMS + 1);
      return toDtos(await loadInChunks(sizes, (some) => this.todos.withIds(actor, some)), Todo, TodoDto);
    };
    const findComments = async (ids: number[]): Promise<CommentDto[]> => {
      const sizes = await this.comments.sizesOnAll(ids, MAX_ITEMS + 1);
      return toDtos(
        await loadInChunks(sizes, (some) => this.comments.withIds(actor, some)),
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
      page: ({ limit = DEFAULT_PAGE, ...query }) => {
        budget.countItems(Math.max(limit, DEFAULT_PAGE));
        return budget.enqueue(async () => {
          const page = await this.service.list(actor, { ...query, limit });
          const items = await toDtos(page, Todo, TodoDto);
          return {
            getItems: () => budget.throttle('items', items),
            nextCursor: page.next,
            count: () => budget.enqueue(() => this.listing.count(actor, query)),
          };
        });
      },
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
