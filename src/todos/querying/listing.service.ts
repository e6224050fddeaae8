import { Injectable } from '@nestjs/common';
import { getIds, sortByIds } from '../../common/database/ids.js';
import type { Page } from '../../common/http/paging.js';
import { loadInChunks, type Sized } from '../../common/http/sized.js';
import { confirmEach } from '../../common/http/streaming.js';
import { ListsService } from '../../lists/lists.service.js';
import type { User } from '../../users/user.entity.js';
import type { Todo } from '../todo.entity.js';
import { TodosRepository } from '../todos.repository.js';
import { SearchService } from './search.service.js';
import { isIndexed } from './todo-conditions.js';
import type { TodoFilter } from './todo-query.js';
import { cursorAfter, cursorAt, type Position, type Sort } from './todo-sort.js';
import { isFullyLoaded, PAGE_BYTE_LIMITS } from './row-size.js';

/** Most pages take one query. One that no index can find, or that has heavy todos, takes several small ones. */
@Injectable()
export class ListingService {
  constructor(
    private readonly todos: TodosRepository,
    private readonly search: SearchService,
    private readonly lists: ListsService,
  ) {}

  async page(
    actor: User,
    filter: TodoFilter,
    sort: Sort,
    limit: number,
    after?: Position,
  ): Promise<Page<Todo>> {
    // One more than is wanted shows whether another page follows.
    if (!isIndexed(filter, sort)) {
      const matches = await this.search.findFirst(actor, filter, sort, limit + 1, after);
      return this.load(
        actor,
        filter,
        cutToSize(limit, matches, (last) => cursorAt(last, sort)),
      );
    }
    const found = await this.todos.findPage(actor, filter, {
      sort,
      limit: limit + 1,
      after,
      caps: PAGE_BYTE_LIMITS,
    });
    const page = cutToSize(limit, found, (last) => cursorAfter(last, sort));
    if (page.items.every(isFullyLoaded)) return page;
    const sizes = await this.todos.findSizes(getIds(page.items));
    return this.load(actor, filter, { next: page.next, items: sortByIds(page.items, sizes) });
  }

  count(actor: User, filter: TodoFilter): Promise<number> {
    return isIndexed(filter) ? this.todos.count(actor, filter) : this.search.count(actor, filter);
  }

  /** A todo that is deleted meanwhile is left out. If its list is lost instead, the page fails. */
  private async load(actor: User, { trashed = false }: TodoFilter, sizes: Page<Sized>): Promise<Page<Todo>> {
    const read = async (run: Sized[]): Promise<Todo[]> =>
      sortByIds(run, await this.todos.findByIds(actor, getIds(run), trashed));
    const { rest, ...page } = await loadInChunks(sizes, read);
    return rest ? { ...page, rest: confirmEach(rest, await this.lists.createAccessCheck(actor)) } : page;
  }
}

function cutToSize<Row>(limit: number, found: Row[], cursorOf: (last: Row) => string): Page<Row> {
  const last = found.length > limit ? found[limit - 1] : undefined;
  return { items: found.slice(0, limit), next: last && cursorOf(last) };
}
