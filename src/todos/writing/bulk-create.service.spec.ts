import { describe, expect, it, vi } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { aDraft, ann, EARLIER, freezeTime, NOW } from '../../../test/support/samples.js';
import { TodoReader } from '../querying/todo-reader.service.js';
import { TodosRepository } from '../todos.repository.js';
import { BulkCreateService } from './bulk-create.service.js';
import { TodoWriter } from './todo-writer.js';

/** Ids are reserved from 101. The last order in a list is ten times the list's id. */
async function setUp() {
  const { service, mock, published } = await createUnit(BulkCreateService, TodoWriter);
  const repository = mock(TodosRepository);
  repository.reserveIds.mockImplementation((count) =>
    Promise.resolve(Array.from({ length: count }, (_, index) => 101 + index)),
  );
  repository.insertAll.mockResolvedValue();
  mock(TodoReader).findLastOrder.mockImplementation((listId) => Promise.resolve(listId * 10));
  const todos = () => repository.insertAll.mock.calls.flatMap(([rows]) => rows);
  return { service, todos, published };
}

describe('BulkCreateService', () => {
  const row = {
    id: 101,
    listId: 3,
    order: 31,
    version: 1,
    createdBy: 7,
    updatedBy: 7,
    createdAt: NOW,
    updatedAt: NOW,
    completedAt: null,
    trashedWithParent: false,
  };
  freezeTime();

  it("stores todos as the actor's, and turns their links into ids", async () => {
    const { service, todos, published } = await setUp();
    const parent = aDraft({ listId: 3 });
    const next = aDraft({ listId: 4 });

    await service.createAll(ann, [aDraft({ listId: 3 }, { parent, next }), parent, next]);

    expect(todos()).toEqual([
      { ...row, parentId: 102, nextId: 103 },
      { ...row, id: 102, order: 32 },
      { ...row, id: 103, listId: 4, order: 41 },
    ]);
    expect(published).toEqual([{ actorId: 7, source: 'api', changes: todos().map((after) => ({ after })) }]);
  });

  it('keeps a given order, and puts the others after the highest so far', async () => {
    const { service, todos } = await setUp();

    await service.createAll(
      ann,
      [5, undefined, 90, undefined].map((order) => aDraft({ listId: 3, order })),
    );

    expect(todos().map(({ order }) => order)).toEqual([5, 31, 90, 91]);
  });

  it('keeps the history that a todo brings, and fills in the rest', async () => {
    const { service, todos } = await setUp();
    const history = { completed: true, createdAt: EARLIER, updatedAt: EARLIER };

    await service.createAll(ann, [aDraft({ listId: 3, ...history })]);

    expect(todos()).toEqual([{ ...row, ...history, completedAt: EARLIER }]);
  });

  it('believes that a todo was trashed with its parent only if the parent is in the trash', async () => {
    const { service, todos } = await setUp();
    const trashed = { listId: 3, deletedAt: EARLIER, trashedWithParent: true };
    const parent = aDraft({ ...trashed });

    await service.createAll(ann, [parent, aDraft({ ...trashed }, { parent })]);

    expect(todos().map(({ trashedWithParent }) => trashedWithParent)).toEqual([false, true]);
  });

  it('stores thousands of todos once each, a chunk at a time', async () => {
    const { service, todos } = await setUp();
    const drafts = Array.from({ length: 5000 }, () => aDraft({ listId: 3 }));
    const afterChunk = vi.fn();

    await service.createAll(ann, drafts, afterChunk);

    expect(todos().map(({ id }) => id)).toEqual(drafts.map((_, index) => 101 + index));
    expect(afterChunk.mock.calls.length).toBeGreaterThan(1);
    expect(afterChunk.mock.calls.flatMap(([chunk]) => chunk)).toEqual(drafts);
  });
});
