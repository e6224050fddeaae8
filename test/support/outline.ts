import type { Type } from '@nestjs/common';
import type { MockProxy } from 'vitest-mock-extended';
import { getIds } from '../../src/common/database/ids.js';
import { OutlineRepository, type SubtaskFilter } from '../../src/todos/outline/outline.repository.js';
import type { Todo } from '../../src/todos/todo.entity.js';
import { type NewTodo, TodoWriter } from '../../src/todos/writing/todo-writer.js';
import { aTodo } from './samples.js';

/** Stubs the outline and the writer with todos in memory, and gives those: each write changes them. */
export function outlineOf(mock: <M>(token: Type<M>) => MockProxy<M>, ...given: Partial<Todo>[]) {
  const todos = given.map((values) => aTodo(values));
  const [outline, writer] = [mock(OutlineRepository), mock(TodoWriter)];
  const where = (keep: (todo: Todo) => unknown, limit?: number) =>
    Promise.resolve(
      todos
        .filter(keep)
        .slice(0, limit)
        .map((todo) => ({ ...todo })),
    );
  const isOf = (which: SubtaskFilter, todo: Todo) => {
    if (which === 'open' || which === 'completed')
      return !todo.deletedAt && todo.completed === (which === 'completed');
    if (typeof which === 'string') return which === 'all' || !todo.deletedAt;
    return 'trashedBefore' in which
      ? todo.deletedAt && todo.deletedAt < which.trashedBefore
      : todo.trashedWithParent;
  };
  const change = (id: number, changes: Partial<Todo>) =>
    Object.assign(
      todos.find((todo) => todo.id === id)!,
      changes,
    );
  const nextId = () => 101 + todos.length - given.length;
  /** The id of each copy, by that of its original. */
  const copyIds = new Map<number, number>();
  const insert = ({ copiedFrom, ...values }: NewTodo) => {
    const todo = aTodo({ ...values, version: 1, id: nextId() });
    if (copiedFrom) copyIds.set(copiedFrom, todo.id);
    todos.push(todo);
    return todo;
  };

  outline.findChildren.mockImplementation((ids, which, limit) =>
    where((todo) => ids.includes(todo.parentId!) && isOf(which, todo), limit),
  );
  outline.findLevels.mockImplementation(async (ids, which, limit) => {
    const level = await outline.findChildren(ids, which, limit);
    return level.length === 0 ? [] : [level, ...(await outline.findLevels(getIds(level), which, limit))];
  });
  outline.findReferringTo.mockImplementation((ids, by) => where((todo) => ids.includes(todo[by]!)));
  outline.findInList.mockImplementation((listId) => where((todo) => todo.listId === listId));
  outline.findAssignedTo.mockImplementation((userId, _, limit) =>
    where((todo) => todo.assigneeId === userId, limit),
  );
  outline.findTrashed.mockImplementation((listId, limit, trashedBefore) =>
    where((todo) => todo.listId === listId && isOf({ trashedBefore }, todo), limit),
  );
  outline.findTrashedForUpdate.mockImplementation(outline.findTrashed);
  outline.findLevelsForUpdate.mockImplementation(outline.findLevels);
  outline.findClearable.mockImplementation((_, { trashed = false }, ids) =>
    where((todo) => ids.includes(todo.id) && Boolean(todo.deletedAt) === trashed),
  );
  writer.update.mockImplementation((_, { id }, changes) => Promise.resolve(change(id, changes)));
  writer.updateAll.mockImplementation((_, refs, changes) => {
    for (const { id } of refs) change(id, changes);
    return Promise.resolve();
  });
  writer.insert.mockImplementation((_, values) => Promise.resolve(insert(values)));
  writer.reserveIds.mockImplementation((length) =>
    Promise.resolve(Array.from({ length }, (_, index) => nextId() + index)),
  );
  writer.insertAll.mockImplementation((_, copies) => {
    copies.forEach(insert);
    return Promise.resolve();
  });
  writer.deleteAll.mockImplementation((_, refs) => {
    todos.splice(0, todos.length, ...todos.filter(({ id }) => !getIds(refs).includes(id)));
    return Promise.resolve();
  });
  return { todos, copyIds, whole: (ids: number[]) => where(({ id }) => ids.includes(id)) };
}

/** So many subtasks of one todo, with ids from 1000. */
export const subtasksOf = (parentId: number, length: number, values: Partial<Todo> = {}) =>
  Array.from({ length }, (_, index) => ({ id: 1000 + index, parentId, ...values }));
