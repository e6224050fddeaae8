import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { anEntry, stubEntries, stubObjects } from '../../../../test/support/ical.js';
import { ann, aTodo } from '../../../../test/support/samples.js';
import { Transactions } from '../../../common/database/transactions.js';
import { InvalidInput } from '../../../common/http/problem.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import { TodosService } from '../../../todos/todos.service.js';
import { EntriesRepository, type Entry } from './entries.repository.js';
import { NamingService } from './naming.service.js';
import { NestingService } from './nesting.service.js';
import { ObjectsRepository } from './objects.repository.js';

async function setUp(...entries: Entry[]) {
  const { service, mock, module } = await createUnit(NestingService, NamingService);
  stubEntries(mock(EntriesRepository), entries);
  mock(EntriesRepository).findWaitingForUpdate.mockImplementation((_, uids, { after, limit }) =>
    Promise.resolve(
      entries
        .filter(({ id, awaitedParentUid }) => id > after && uids.includes(awaitedParentUid!))
        .slice(0, limit),
    ),
  );
  const todos = mock(TodosService);
  todos.update.mockImplementation((_, id, changes) => Promise.resolve(aTodo({ id, version: 4, ...changes })));
  return {
    service,
    mock,
    todos,
    rows: stubObjects(mock(ObjectsRepository)),
    transactions: module.get(Transactions),
  };
}

describe('NestingService', () => {
  it('has a todo wait at the top level for a parent that is missing or refused', async () => {
    const { service, todos, rows } = await setUp(anEntry());

    expect(await service.setParent(ann, aTodo({ id: 2 }), 'u1')).toMatchObject({ parentId: 1 });
    expect(await service.setParent(ann, aTodo({ id: 3, parentId: 1 }), 'missing')).toMatchObject({
      parentId: null,
    });
    todos.update.mockRejectedValue(InvalidInput.at('parentId', 'would make a cycle'));
    expect(await service.setParent(ann, aTodo(), 'u1')).toEqual(aTodo());

    expect(rows).toEqual({
      1: { awaitedParentUid: 'u1' },
      2: { awaitedParentUid: null },
      3: { awaitedParentUid: 'missing' },
    });
  });

  it('gathers any number of waiting subtasks, most of them after the commit', async () => {
    const waiting = Array.from({ length: 120 }, (_, index) =>
      anEntry({ id: index + 2, awaitedParentUid: 'u1' }),
    );
    const { service, todos, transactions } = await setUp(anEntry(), ...waiting);

    await transactions.run(async () => {
      await service.attachWaitingSubtasks(ann, 3, ['u1']);
      expect(todos.update).toHaveBeenCalledTimes(10);
    });

    expect(todos.update.mock.calls).toEqual(waiting.map(({ id }) => [ann, id, { parentId: 1 }]));
  });

  it('releases subtasks to wait, with their ETags still good', async () => {
    const { service, mock, todos, rows } = await setUp(anEntry({ id: 2, parentId: 1 }));
    todos.unnest.mockResolvedValue();
    mock(TodoReader).findSubtasks.mockResolvedValue([aTodo({ id: 2 })]);

    expect(await service.detachSubtasks(ann, anEntry(), 50)).toBe(false);
    expect(todos.unnest).toHaveBeenCalledExactlyOnceWith(ann, [aTodo({ id: 2 })]);
    expect(rows).toEqual({ 2: { awaitedParentUid: 'u1', equivalentEtags: ['2-3', '2-4'] } });
  });
});
