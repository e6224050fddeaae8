import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { aTodo, EARLIER, freezeTime, NOW } from '../../../test/support/samples.js';
import { withChangeSource } from '../../common/events/change-source.js';
import type { Todo } from '../todo.entity.js';
import { TodosChanged } from '../todo.events.js';
import { TodosRepository } from '../todos.repository.js';
import { TodoWriter } from './todo-writer.js';

async function setUp() {
  const { service: writer, mock, published } = await createUnit(TodoWriter);
  const todos = mock(TodosRepository);
  todos.insert.mockImplementation((values) => Promise.resolve({ ...values, id: 5 } as Todo));
  todos.update.mockResolvedValue();
  return { writer, todos, published };
}

describe('TodoWriter', () => {
  freezeTime();

  it.each([
    [false, null],
    [true, NOW],
  ])('gives a new todo its author and times (completed: %s)', async (completed, completedAt) => {
    const { writer, published } = await setUp();

    const todo = await writer.insert(8, { listId: 3, completed });

    const history = { completedAt, createdBy: 8, updatedBy: 8, createdAt: NOW, updatedAt: NOW };
    expect(todo).toEqual({ id: 5, listId: 3, completed, ...history });
    expect(published).toEqual([{ actorId: 8, source: 'api', changes: [{ after: todo }] }]);
  });

  it('publishes one event for an update: who, from where, before and after', async () => {
    const { writer, published } = await setUp();
    const before = aTodo({ completed: true, completedAt: EARLIER });
    const changes = { title: 'New', due: '2030-01-01', assigneeId: 7, listId: 4 };

    const after = await withChangeSource('caldav', () => writer.update(8, before, changes));

    expect(after).toEqual({ ...before, ...changes, version: 4, updatedAt: NOW, updatedBy: 8 });
    expect(published).toEqual([{ actorId: 8, source: 'caldav', changes: [{ before, after }] }]);
  });

  it('takes the time of a completion that happened elsewhere', async () => {
    const { writer } = await setUp();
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

  it('publishes what each of many todos held before, as stored and not as the caller last saw it', async () => {
    const { writer, todos, published } = await setUp();
    const stored = [aTodo({ labels: ['a'] }), aTodo({ id: 2, listId: 4, labels: ['b'] })];
    todos.findFields
      .calledWith(expect.anything(), expect.arrayContaining(['labels']))
      .mockResolvedValue(stored);
    todos.updateAll.mockResolvedValue();

    await writer.updateAll(8, [{ id: 1 }, { id: 2 }], { labels: ['c'] });

    expect(todos.updateAll).toHaveBeenCalledExactlyOnceWith([1, 2], {
      labels: ['c'],
      updatedAt: NOW,
      updatedBy: 8,
    });
    const changes = stored.map((before) => ({ before, after: { ...before, labels: ['c'] } }));
    expect(published).toStrictEqual([new TodosChanged(8, changes)]);
  });

  it('publishes nothing when there are no todos to write', async () => {
    const { writer, published } = await setUp();

    await writer.updateAll(8, [], { listId: 4 });
    await writer.insertAll(8, []);

    expect(published).toEqual([]);
  });

  it('lets copies keep their history, and tells next occurrences from copies in the trash', async () => {
    const { writer, todos, published } = await setUp();
    todos.insertAll.mockResolvedValue();
    const copies = [
      { ...aTodo({ id: 11 }), copiedFrom: 1 },
      { ...aTodo({ id: 12, deletedAt: NOW }), copiedFrom: 2 },
    ];

    await writer.insertAll(8, copies);

    expect(todos.insertAll).toHaveBeenCalledExactlyOnceWith(copies.map((copy) => ({ ...copy, version: 1 })));
    const [{ nextOccurrences, trashCopies }] = published as [TodosChanged];
    expect([[...nextOccurrences], [...trashCopies]]).toEqual([[[1, 11]], [[2, 12]]]);
  });

  it('publishes a deletion while the todos still exist', async () => {
    const { writer, todos, published } = await setUp();
    todos.deleteAll.mockImplementation(() => {
      expect(published).toStrictEqual([new TodosChanged(8, [{ before: aTodo() }])]);
      return Promise.resolve();
    });

    await writer.deleteAll(8, [aTodo()]);

    expect(todos.deleteAll).toHaveBeenCalledExactlyOnceWith([1]);
  });
});
