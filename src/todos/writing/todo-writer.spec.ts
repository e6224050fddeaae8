import { describe, expect, it } from 'vitest';
import { unit } from '../../../test/support/mocks.js';
import { aTodo, EARLIER, freezeTime, NOW } from '../../../test/support/samples.js';
import type { Todo } from '../todo.entity.js';
import { DueChanged, TodosChanged, TodosDeleting, TodosWritten } from '../todo.events.js';
import { TodosRepository } from '../todos.repository.js';
import { TodoWriter } from './todo-writer.js';

async function setUp() {
  const { service: writer, mock, published } = await unit(TodoWriter);
  const todos = mock(TodosRepository);
  todos.update.mockResolvedValue();
  return { writer, todos, published };
}

describe('TodoWriter', () => {
  freezeTime();

  it.each([
    [false, null],
    [true, NOW],
  ])('stamps and announces a new todo (completed: %s)', async (completed, completedAt) => {
    const { writer, todos, published } = await setUp();
    todos.insert.mockImplementation((values) => Promise.resolve({ ...values, id: 5 } as Todo));

    expect(await writer.insert(8, { listId: 3, completed })).toEqual({
      id: 5,
      listId: 3,
      completed,
      completedAt,
      createdBy: 8,
      updatedBy: 8,
      createdAt: NOW,
      updatedAt: NOW,
    });
    expect(published).toStrictEqual([new TodosChanged(3, [5]), new TodosWritten('created', 3, [5])]);
  });

  it('gives a change the next version, and keeps the time of an earlier completion', async () => {
    const { writer, todos, published } = await setUp();
    const done = aTodo({ completed: true, completedAt: EARLIER });

    const updated = await writer.update(8, done, { title: 'New' });

    expect(updated).toEqual({ ...done, title: 'New', version: 4, updatedAt: NOW, updatedBy: 8 });
    expect(todos.update).toHaveBeenCalledExactlyOnceWith(done, updated);
    expect(published).toStrictEqual([new TodosChanged(3, [1]), new TodosWritten('updated', 3, [1])]);
  });

  it('takes the time of a completion that happened elsewhere', async () => {
    const { writer, todos } = await setUp();
    todos.insert.mockImplementation((values) => Promise.resolve(values as Todo));
    const done = { completed: true, completedAt: EARLIER };

    expect([await writer.insert(7, done), await writer.update(7, aTodo(), done)]).toMatchObject([done, done]);
  });

  it('clears the time of completion when a todo is unticked', async () => {
    const { writer } = await setUp();

    const updated = await writer.update(7, aTodo({ completed: true, completedAt: EARLIER }), {
      completed: false,
    });

    expect(updated).toEqual(aTodo({ version: 4, updatedAt: NOW }));
  });

  it.each([
    ['a move, in both lists', { listId: 4 }, [3, 4], new TodosWritten('updated', 4, [1])],
    ['trashing', { deletedAt: NOW }, [3], new TodosWritten('deleted', 3, [1])],
  ])('announces as coming or going %s', async (_what, changes, listIds, told) => {
    const { writer, published } = await setUp();

    await writer.update(7, aTodo(), changes);

    expect(published).toStrictEqual([...listIds.map((listId) => new TodosChanged(listId, [1], true)), told]);
  });

  it.each([
    ['a tick', {}, { completed: true }, [new TodosWritten('completed', 3, [1])]],
    ['a new date', {}, { due: '2030-01-01' }, [new TodosWritten('updated', 3, [1]), new DueChanged(1)]],
    ['nothing of a change in the trash', { deletedAt: EARLIER }, { title: 'New' }, []],
  ])('tells %s', async (_what, before, changes, told) => {
    const { writer, published } = await setUp();

    await writer.update(7, aTodo(before), changes);

    expect(published).toStrictEqual([new TodosChanged(3, [1]), ...told]);
  });

  it('changes many todos at once, with one announcement for each list', async () => {
    const { writer, todos, published } = await setUp();
    todos.updateAll.mockResolvedValue();

    await writer.updateAll(8, [aTodo(), aTodo({ id: 2, listId: 4 }), aTodo({ id: 5 })], { deletedAt: NOW });

    expect(todos.updateAll).toHaveBeenCalledExactlyOnceWith([1, 2, 5], {
      deletedAt: NOW,
      updatedAt: NOW,
      updatedBy: 8,
    });
    expect(published).toStrictEqual([
      new TodosChanged(3, [1, 5], true),
      new TodosChanged(4, [2], true),
      new TodosWritten('deleted', 3, [1, 5]),
      new TodosWritten('deleted', 4, [2]),
    ]);
  });

  it('announces nothing when there are no todos to change', async () => {
    const { writer, published } = await setUp();

    await writer.updateAll(8, [], { listId: 4 });

    expect(published).toEqual([]);
  });

  it('announces a deletion while the todos still exist', async () => {
    const { writer, todos, published } = await setUp();
    todos.deleteAll.mockImplementation(() => {
      expect(published).toStrictEqual([
        new TodosChanged(3, [1]),
        new TodosWritten('deleted', 3, [1]),
        new TodosDeleting([1]),
      ]);
      return Promise.resolve();
    });

    await writer.deleteAll([aTodo()]);

    expect(todos.deleteAll).toHaveBeenCalledExactlyOnceWith([1]);
  });
});
