import type { Comment, Todo } from 'tickbox/client';
import { rankPriority } from '../../../src/shared/priority';
import { SEARCH_FIELDS, splitSearchWords } from '../../../src/shared/search';
import { formatDay, formatRelativeDay, toDayAndTime } from '../dates';
import { groupBy } from '../grouping';
import type { View } from '../state/navigation';
import { stableId } from '../sync/temporary-ids';
import { filterTodos } from './filter-todos';
import { compareByOrder } from './subtask-tree';

export type Row =
  | { key: string; heading: string; note?: string; todo?: undefined }
  | { key: number; todo: Todo; depth: number };

export function toFlatRows(todos: Todo[]): Row[] {
  return todos.map((todo) => ({ key: stableId('todo', todo.id), todo, depth: 0 }));
}

/** Subtasks under their parents. One whose parent is not shown stands at the top. */
function toTreeRows(todos: Todo[]): Row[] {
  const shown = new Set<number | null>(todos.map(({ id }) => id));
  const children = groupBy(todos.sort(compareByOrder), ({ parentId }) =>
    shown.has(parentId) ? parentId : null,
  );
  const rows: Row[] = [];
  const addBelow = (parentId: number | null, depth: number): void => {
    for (const todo of children.get(parentId) ?? []) {
      rows.push({ key: stableId('todo', todo.id), todo, depth });
      addBelow(todo.id, depth + 1);
    }
  };
  addBelow(null, 0);
  return rows;
}

function toRowsByDay(todos: Todo[], getDay: (todo: Todo) => string, today: string): Row[] {
  return [...groupBy(todos, getDay)].flatMap(([day, group]): Row[] => {
    const heading = formatRelativeDay(day, today);
    const note = formatDay(
      day,
      /\d/.test(heading) ? { weekday: 'long' } : { day: 'numeric', month: 'short' },
    );
    return [{ key: day, heading, note }, ...toFlatRows(group)];
  });
}

export interface Calendar {
  zone: string;
  today: string;
}

/** The day on which a todo shows: the day that it starts, until that has passed, and then its due day. */
export function plannedDay({ due, start }: Todo, { zone, today }: Calendar): string | undefined {
  const dueDay = due ? toDayAndTime(due, zone).day : undefined;
  const startDay = start ? toDayAndTime(start, zone).day : '';
  return startDay >= today && !(dueDay && dueDay < startDay) ? startDay : dueDay;
}

function selectPlanned(todos: Todo[], calendar: Calendar, keep: (day: string) => boolean): Todo[] {
  const keyed: { todo: Todo; key: string }[] = [];
  for (const todo of todos) {
    const day = plannedDay(todo, calendar);
    if (!day || !keep(day)) continue;
    const time = (todo.due && toDayAndTime(todo.due, calendar.zone).time) || '24';
    keyed.push({ todo, key: `${day} ${time}` });
  }
  return keyed
    .sort(
      (a, b) =>
        compare(a.key, b.key) ||
        rankPriority(b.todo.priority) - rankPriority(a.todo.priority) ||
        compareByOrder(a.todo, b.todo),
    )
    .map(({ todo }) => todo);
}

function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

export interface ViewContext extends Calendar {
  /** Leaves out the todos of archived lists, unless the view is that list. */
  todos: Todo[];
  /** Just ticked, and still in their places. */
  justTicked: ReadonlySet<number>;
  listId?: number;
  userId: number;
}

/** The rows of any view but search and the trash. */
export function buildViewRows(
  view: View,
  { todos, justTicked, listId, userId, ...calendar }: ViewContext,
): Row[] {
  const { zone, today } = calendar;
  const open = todos.filter(({ id, completed }) => !completed || justTicked.has(id));
  const getDay = (todo: Todo): string => plannedDay(todo, calendar) ?? today;

  switch (view.name) {
    case 'today': {
      const overdue = selectPlanned(open, calendar, (day) => day < today);
      const due = selectPlanned(open, calendar, (day) => day === today);
      if (overdue.length === 0) return toFlatRows(due);
      return [
        { key: 'overdue', heading: 'Overdue' },
        ...toFlatRows(overdue),
        ...toRowsByDay(due, getDay, today),
      ];
    }
    case 'upcoming':
      return toRowsByDay(
        selectPlanned(open, calendar, (day) => day > today),
        getDay,
        today,
      );
    case 'completed': {
      const done = todos
        .filter(({ completed }) => completed)
        .sort((a, b) => compare(b.completedAt ?? '', a.completedAt ?? ''));
      return toRowsByDay(done, ({ completedAt }) => toDayAndTime(completedAt ?? today, zone).day, today);
    }
    case 'assigned':
      return toTreeRows(filterTodos(open, { assigneeId: userId }));
    case 'label':
      return toTreeRows(filterTodos(open, { label: [view.label] }));
    default:
      return toTreeRows(open.filter((todo) => todo.listId === listId));
  }
}

/** The todos that contain every word in their title, notes, labels or comments: open ones first, newest first. */
export function buildSearchRows(query: string, todos: Iterable<Todo>, comments: Iterable<Comment>): Row[] {
  if (splitSearchWords(query).length === 0) return [];
  const found = filterTodos(todos, { q: query, qIn: SEARCH_FIELDS.join() }, comments);
  return toFlatRows(
    found.sort((a, b) => Number(a.completed) - Number(b.completed) || Math.abs(b.id) - Math.abs(a.id)),
  );
}
