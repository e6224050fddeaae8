import { describe, expect, it, vi } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann, aTodo } from '../../../test/support/samples.js';
import { readAll } from '../../common/http/paging.js';
import { NotFound } from '../../common/http/problem.js';
import { BATCH_BYTES } from '../../common/http/sized.js';
import { ListsService } from '../../lists/lists.service.js';
import { TodosRepository } from '../todos.repository.js';
import { ListingService } from './listing.service.js';

/** Todos 3, 1 and 2, in that order, each too heavy to share a query. */
async function setUp() {
  const { service, mock } = await createUnit(ListingService);
  const todos = mock(TodosRepository);
  const confirm = vi.fn().mockResolvedValue(undefined);
  todos.findPage.mockResolvedValue([3, 1, 2].map((id) => aTodo({ id, notes: null as never })));
  todos.findSizes.mockResolvedValue([1, 2, 3].map((id) => ({ id, bytes: BATCH_BYTES })));
  todos.findByIds.mockImplementation((_actor, ids) => Promise.resolve(ids.map((id) => aTodo({ id }))));
  mock(ListsService).createAccessCheck.mockResolvedValue(confirm);
  return { page: await service.page(ann, {}, 'order', 10), todos, confirm };
}

describe('ListingService', () => {
  it('reads the rest of a heavy page only when it is asked for', async () => {
    const { page, todos } = await setUp();

    expect(todos.findByIds).toHaveBeenCalledOnce();
    expect(await readAll(page)).toEqual([3, 1, 2].map((id) => aTodo({ id })));
  });

  it('fails the rest once a list is lost', async () => {
    const { page, confirm } = await setUp();
    confirm.mockRejectedValue(new NotFound('list'));

    await expect(readAll(page)).rejects.toThrow(NotFound);
  });
});
