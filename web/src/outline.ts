import type { Todo } from 'tickbox/client';
import { groupBy } from './grouping';

export type Todos = ReadonlyMap<number, Todo>;

/** Gives a function that finds all the subtasks below a todo, parents first. */
export function subtasksIn(todos: Todos): (id: number) => Todo[] {
  const children = groupBy(todos.values(), ({ parentId }) => parentId);
  const below = (id: number): Todo[] =>
    (children.get(id) ?? []).flatMap((child) => [child, ...below(child.id)]);
  return below;
}

export function ancestorsOf({ parentId }: Todo, todos: Todos): Todo[] {
  const parent = todos.get(parentId ?? 0);
  return parent ? [parent, ...ancestorsOf(parent, todos)] : [];
}

/** Leaves out those that go along with another of them. */
export function topmost(chosen: Todo[], todos: Todos): Todo[] {
  const ids = new Set(chosen.map(({ id }) => id));
  return chosen.filter((todo) => !ancestorsOf(todo, todos).some(({ id }) => ids.has(id)));
}

/** Todos that are still being added have ids below zero, which count down. */
export function byOrder(a: Todo, b: Todo): number {
  return a.order - b.order || Math.abs(a.id) - Math.abs(b.id);
}
