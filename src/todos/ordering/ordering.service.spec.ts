import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { recordChanges } from '../../../test/support/mocks.js';
import { ann, aTodo } from '../../../test/support/samples.js';
import type { User } from '../../users/user.entity.js';
import { TodosRepository } from '../todos.repository.js';
import { TodosService } from '../todos.service.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { OrderingService } from './ordering.service.js';

/** A list whose todos have these ascending orders, and ids from 1. Todo 99 is in another list. */
async function setUp(...orders: number[]) {
  const { service, mock } = await createUnit(OrderingService);
  const list = orders.map((order, index) => aTodo({ id: index + 1, order }));
  const find = (_actor: User, id: number) => Promise.resolve(list[id - 1] ?? aTodo({ id, listId: 4 }));
  mock(TodosService).get.mockImplementation(find);
  mock(TodosService).getEditable.mockImplementation(find);
  mock(TodosRepository).findPage.mockImplementation((_actor, _filter, { sort, limit, after }) => {
    const side = sort === 'order' ? list.slice(after!.id) : list.slice(0, after!.id - 1).reverse();
    return Promise.resolve(side.slice(0, limit));
  });
  return { service, list, changed: recordChanges(mock(TodoWriter)) };
}

describe('OrderingService', () => {
  it.each([
    ['between two others', 3, { after: 1 }, 15],
    ['before the first', 3, { before: 1 }, 9],
    ['after the last', 1, { after: 3 }, 31],
    ['to where it already is', 2, { before: 3 }, 20],
  ])('changes only the todo that is moved %s', async (_where, id, destination, order) => {
    const { service, changed } = await setUp(10, 20, 30);

    expect(await service.move(ann, id, destination)).toEqual(aTodo({ id, order }));
    expect(changed).toEqual({ [id]: { order } });
  });

  it('spreads out the neighbours when the gap has no room', async () => {
    const { service, list, changed } = await setUp(1, 1, 1, 2);

    await service.move(ann, 4, { after: 1 });

    const sorted = list.map((todo) => ({ ...todo, ...changed[todo.id] })).sort((a, b) => a.order - b.order);
    expect(sorted.map(({ id }) => id)).toEqual([1, 4, 2, 3]);
    expect(new Set(sorted.map(({ order }) => order)).size).toBe(4);
  });

  it.each([
    [{}, 'before or after must be given, and not both'],
    [{ before: 2, after: 3 }, 'before or after must be given, and not both'],
    [{ before: 1 }, 'before must be another todo in the same list'],
    [{ after: 99 }, 'after must be another todo in the same list'],
  ])('refuses to move todo 1 to %j', async (destination, message) => {
    const { service } = await setUp(10, 20, 30);

    await expect(service.move(ann, 1, destination)).rejects.toThrow(message);
  });
});
