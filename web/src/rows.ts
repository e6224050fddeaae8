import type { Todo } from 'tickbox/client';
import { formatDay, nameOfDay, partsOf } from './dates';
import type { View } from './state/navigation';

export type Row =
  | { key: string; heading: string; note?: string; todo?: undefined }
  | { key: string; todo: Todo; depth: number };

/** Todos that are still being added have ids below zero, which count down. */
export function byOrder(a: Todo, b: Todo): number {
  return a.order - b.order || Math.abs(a.id) - Math.abs(b.id);
}

export function flat(todos: Todo[]): Row[] {
  return todos.map((todo) => ({ key: String(todo.id), todo, depth: 0 }));
}

export function groupBy<Key>(todos: Iterable<Todo>, keyOf: (todo: Todo) => Key): Map<Key, Todo[]> {
  const groups = new Map<Key, Todo[]>();
  for (const todo of todos) if (!groups.get(keyOf(todo))?.push(todo)) groups.set(keyOf(todo), [todo]);
  return groups;
}

/** Subtasks under their parents. One whose parent is not shown stands at the top. */
function tree(todos: Todo[]): Row[] {
  const shown = new Set<number | null>(todos.map(({ id }) => id));
  const children = groupBy(todos.sort(byOrder), ({ parentId }) => (shown.has(parentId) ? parentId : null));
  const below = (parentId: number | null, depth: number): Row[] =>
    (children.get(parentId) ?? []).flatMap((todo) => [
      { key: String(todo.id), todo, depth },
      ...below(todo.id, depth + 1),
    ]);
  return below(null, 0);
}

function byDay(todos: Todo[], dayOf: (todo: Todo) => string, today: string): Row[] {
  return [...groupBy(todos, dayOf)].flatMap(([day, group]): Row[] => {
    if (day === 'Overdue') return [{ key: day, heading: day }, ...flat(group)];
    const heading = nameOfDay(day, today);
    const note = formatDay(
      day,
      /\d/.test(heading) ? { weekday: 'long' } : { day: 'numeric', month: 'short' },
    );
    return [{ key: day, heading, note }, ...flat(group)];
  });
}

export interface Scope {
  /** Without those of archived lists, unless that list is the view. */
  todos: Todo[];
  listId?: number;
  zone: string;
  today: string;
}

/** The rows of a view that needs nothing more from the server. */
export function rowsOf(view: View, { todos, listId, zone, today }: Scope): Row[] {
  const open = todos.filter(({ completed }) => !completed);
  const dayOf = ({ due }: Todo): string => partsOf(due ?? '', zone).day;
  const dated = (keep: (day: string) => boolean): Todo[] =>
    open
      .filter((todo) => todo.due && keep(dayOf(todo)))
      .map((todo) => ({
        todo,
        key: `${dayOf(todo)} ${partsOf(todo.due ?? '', zone).time || '24'} ${RANKS.indexOf(todo.priority)}`,
      }))
      .sort((a, b) => (a.key === b.key ? byOrder(a.todo, b.todo) : a.key < b.key ? -1 : 1))
      .map(({ todo }) => todo);

  switch (view.name) {
    case 'today': {
      const due = dated((day) => day <= today);
      return due.some((todo) => dayOf(todo) < today)
        ? byDay(due, (todo) => (dayOf(todo) < today ? 'Overdue' : today), today)
        : flat(due);
    }
    case 'upcoming':
      return byDay(
        dated((day) => day > today),
        dayOf,
        today,
      );
    case 'completed': {
      const done = todos
        .filter(({ completed }) => completed)
        .sort((a, b) => ((a.completedAt ?? '') < (b.completedAt ?? '') ? 1 : -1));
      return byDay(done, ({ completedAt }) => partsOf(completedAt ?? today, zone).day, today);
    }
    case 'label':
      return tree(
        open.filter(({ labels }) => labels.some((label) => label.toLowerCase() === view.label.toLowerCase())),
      );
    default:
      return tree(open.filter((todo) => todo.listId === listId));
  }
}

const RANKS = ['high', 'medium', 'low', 'none'];
