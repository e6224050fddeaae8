import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann } from '../../../test/support/samples.js';
import type { RecordPath } from './http/record-path.js';
import { JsonServerService } from './json-server.service.js';
import { PlainRecordsService } from './records/plain-records.service.js';
import { Collections } from './seed/collections.js';
import { CollectionsService } from './seed/collections.service.js';
import { RecordCacheService } from './todos/record-cache.service.js';
import { TodoRecordsService } from './todos/todo-records.service.js';

const users = { key: 'users', name: 'users', textIds: false };
const at = (collection: string, rest: Partial<RecordPath> = {}) => ({
  collection,
  base: '',
  path: '',
  search: '',
  ...rest,
});

async function setUp() {
  const { service, mock } = await createUnit(JsonServerService);
  const todos = [
    { id: 1, userId: 1 },
    { id: 2, userId: 2 },
    { id: 3, userId: '1' },
  ];
  mock(CollectionsService).findAll.mockResolvedValue(new Collections([users]));
  mock(RecordCacheService).openSource.mockResolvedValue({
    keys: [0, 1, 2],
    read: (keys) => Promise.resolve(keys.map((key) => todos[key])),
  });
  return { service, todos: mock(TodoRecordsService), plain: mock(PlainRecordsService) };
}

describe('JsonServerService', () => {
  it.each([
    [true, ['1', '3']],
    [false, []],
  ])("deletes a record's dependents only if it was there (%s)", async (found, deleted) => {
    const { service, todos, plain } = await setUp();
    plain.remove.mockResolvedValue(found);
    todos.remove.mockResolvedValue(true);

    expect(await service.remove(ann, at('users', { id: '1' }), undefined)).toBe(found);
    expect(todos.remove.mock.calls.map((call) => call[2])).toEqual(deleted);
  });

  it("gives a record that is posted below another that one's id, and takes an id of 0 for none", async () => {
    const { service, todos } = await setUp();
    todos.create.mockResolvedValue({ record: {} });

    await service.create(ann, at('tasks', { parent: { collection: 'users', id: '2' } }), { id: 0 });

    expect(todos.create.mock.calls[0]?.slice(2)).toEqual([{ id: 0, userId: '2' }, undefined]);
  });
});
