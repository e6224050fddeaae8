import type { Todo } from 'tickbox/client';
import { groupBy } from '../grouping';

export type Todos = ReadonlyMap<number, Todo>;

/** Gives a function that finds all the subtasks below a todo, parents first. */
export function createSubtaskFinder(todos: Todos): (id: number) => Todo[] {
  const children = groupBy(todos.values(), ({ parentId }) => parentId);
  const findSubtasks = (id: number): Todo[] =>
    (children.get(id) ?? []).flatMap((child) => [child, ...findSubtasks(child.id)]);
  return findSubtasks;
}

export function findAncestors({ parentId }: Todo, todos: Todos): Todo[] {
  const parent = todos.get(parentId ?? 0);
  return parent ? [parent, ...findAncestors(parent, todos)] : [];
}

/** Leaves out each todo that is a subtask, at any depth, of another in the array. */
export function withoutDescendants(chosen: Todo[], todos: Todos): Todo[] {
  const ids = new Set(chosen.map(({ id }) => id));
  return chosen.filter((todo) => !findAncestors(todo, todos).some(({ id }) => ids.has(id)));
}

/** Todos that are still being added have ids below zero, which count down. */
export function compareByOrder(a: Todo, b: Todo): number {
  return a.order - b.order || Math.abs(a.id) - Math.abs(b.id);
}
