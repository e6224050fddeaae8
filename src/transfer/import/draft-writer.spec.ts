import { describe, expect, it, vi } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { aDraft, ann, EARLIER, freezeTime, NOW } from '../../../test/support/samples.js';
import { CommentsService } from '../../comments/comments.service.js';
import { TodoReader } from '../../todos/querying/todo-reader.service.js';
import { TodosRepository } from '../../todos/todos.repository.js';
import { TodoWriter } from '../../todos/writing/todo-writer.js';
import { DraftWriter } from './draft-writer.js';

/** Ids are reserved from 101. The last order in a list is ten times the list's id. */
async function setUp() {
  const { service: writer, mock, published } = await createUnit(DraftWriter, TodoWriter);
  const [repository, service] = [mock(TodosRepository), mock(CommentsService)];
  repository.reserveIds.mockImplementation((count) =>
    Promise.resolve(Array.from({ length: count }, (_, index) => 101 + index)),
  );
  repository.insertAll.mockResolvedValue();
  service.createAll.mockResolvedValue();
  mock(TodoReader).findLastOrder.mockImplementation((listId) => Promise.resolve(listId * 10));
  const todos = () => repository.insertAll.mock.calls.flatMap(([rows]) => rows);
  const comments = () => service.createAll.mock.calls.flatMap(([, rows]) => rows);
  return { writer, todos, comments, published };
}

describe('DraftWriter', () => {
  const row = {
    id: 101,
    listId: 3,
    order: 31,
    version: 1,
    assigneeId: null,
    createdBy: 7,
    updatedBy: 7,
    createdAt: NOW,
    updatedAt: NOW,
    completedAt: null,
    trashedWithParent: false,
  };
  freezeTime();

  it("stores todos as the importer's, and turns their links into ids", async () => {
    const { writer, todos, published } = await setUp();
    const parent = aDraft({ listId: 3 });
    const next = aDraft({ listId: 4 });

    await writer.store(ann, [aDraft({ listId: 3 }, { parent, next, assignedToMe: true }), parent, next]);

    expect(todos()).toEqual([
      { ...row, parentId: 102, nextId: 103, assigneeId: 7 },
      { ...row, id: 102, order: 32 },
      { ...row, id: 103, listId: 4, order: 41 },
    ]);
    expect(published).toEqual([
      { actorId: 7, source: 'import', changes: todos().map((after) => ({ after })) },
    ]);
  });

  it('keeps a given order, and puts the others after the highest so far', async () => {
    const { writer, todos } = await setUp();

    await writer.store(
      ann,
      [5, undefined, 90, undefined].map((order) => aDraft({ listId: 3, order })),
    );

    expect(todos().map(({ order }) => order)).toEqual([5, 31, 90, 91]);
  });

  it('keeps the history that a todo and its comments bring, and fills in the rest', async () => {
    const { writer, todos, comments } = await setUp();
    const history = { completed: true, createdAt: EARLIER, updatedAt: EARLIER };

    await writer.store(ann, [
      aDraft({ listId: 3, ...history }, { comments: [{ body: 'Old', createdAt: EARLIER }, { body: 'New' }] }),
    ]);

    expect(todos()).toEqual([{ ...row, ...history, completedAt: EARLIER }]);
    expect(comments()).toEqual([
      { body: 'Old', todoId: 101, listId: 3, createdAt: EARLIER, updatedAt: EARLIER },
      { body: 'New', todoId: 101, listId: 3, createdAt: NOW, updatedAt: NOW },
    ]);
  });

  it('believes that a todo was trashed with its parent only if the parent is in the trash', async () => {
    const { writer, todos } = await setUp();
    const trashed = { listId: 3, deletedAt: EARLIER, trashedWithParent: true };
    const parent = aDraft({ ...trashed });

    await writer.store(ann, [parent, aDraft({ ...trashed }, { parent })]);

    expect(todos().map(({ trashedWithParent }) => trashedWithParent)).toEqual([false, true]);
  });

  it('stores thousands of todos once each, and reports progress on the way', async () => {
    const { writer, todos } = await setUp();
    const drafts = Array.from({ length: 5000 }, () => aDraft({ listId: 3 }));
    const progress = vi.fn();

    await writer.store(ann, drafts, progress);

    expect(todos().map(({ id }) => id)).toEqual(drafts.map((_, index) => 101 + index));
    expect(progress.mock.calls.length).toBeGreaterThan(1);
    expect(progress).toHaveBeenLastCalledWith(5000, 5000);
  });
});
