import { useCallback, useDeferredValue, useEffect, useMemo } from 'react';
import { readAll, type Todo } from 'tickbox/client';
import { api } from '../api/client';
import { formatDayOrInstant } from '../dates';
import { useFetched } from '../hooks/use-fetched';
import { useToday } from '../hooks/use-today';
import { useActiveTodos } from '../hooks/use-todos';
import { me, useMe } from '../session/current-user';
import { openTodo, useNavigation, type View } from '../state/navigation';
import { toast } from '../state/toasts';
import { useNewestTodo } from '../state/todo-actions';
import { useTodos } from '../state/todos';
import { useReplica } from '../sync/replica';
import { realId } from '../sync/temporary-ids';
import { useJustTicked } from './just-ticked';
import { buildSearchRows, buildViewRows, type Row, toFlatRows } from './rows';
import type { Todos } from './subtask-tree';

/** How long a new todo is followed, once the server has it. */
const HIGHLIGHT_MS = 1500;

/** A view's rows, and a way to read the trash again. */
export function useRows(view: View, listId: number | undefined): [Row[], () => void] {
  const [{ timeZone: zone, id: userId }, today, { all, justTicked }] = [useMe(), useToday(), useRowSource()];
  const [todos, comments] = [useActiveTodos(all, listId), useReplica(({ comment }) => comment)];
  const query = useNavigation((navigation) => navigation.query);
  const [trashed, reload] = useTrash(view.name === 'trash');
  const rows = useMemo(() => {
    if (trashed) return toFlatRows(trashed);
    if (view.name === 'search') return buildSearchRows(query, all.values(), comments.values());
    return buildViewRows(view, { todos, justTicked, listId, userId, zone, today });
  }, [trashed, view, query, all, comments, todos, justTicked, listId, userId, zone, today]);
  useNewTodoNotice(rows, all);
  return [rows, reload];
}

/** A row that is ticked with the pointer stays in its place, so its tick is painted before the rows are worked out anew. */
function useRowSource(): { all: Todos; justTicked: ReadonlySet<number> } {
  const [all, { ids: justTicked }] = [useTodos(), useJustTicked()];
  const current = useMemo(() => ({ all, justTicked }), [all, justTicked]);
  const earlier = useDeferredValue(current);
  return justTicked.size > earlier.justTicked.size ? earlier : current;
}

/** The change feed does not carry the trash. Todos whose deletion still waits to be sent come first. */
function useTrash(wanted: boolean): [Todo[] | undefined, () => void] {
  const [todos, known] = [useTodos(), useReplica((replica) => replica.todo)];
  const load = useCallback(
    async (signal: AbortSignal): Promise<{ data?: Todo[] }> => {
      if (!wanted) return {};
      const query = { trashed: true, sort: '-updatedAt' } as const;
      return { data: await readAll(api, '/todos', { params: { query }, signal }) };
    },
    [wanted],
  );
  const [stored = [], reload] = useFetched(load, wanted ? { reloadOn: known, cacheKey: 'trash' } : {});
  if (!wanted) return [undefined, reload];
  const waiting = [...known.values()]
    .filter(({ id }) => !todos.has(id))
    .map((todo) => ({ ...todo, deletedAt: todo.updatedAt }));
  return [[...waiting, ...stored.filter(({ id }) => !todos.has(id) && !known.has(id))], reload];
}

/** The list scrolls to a new todo. If its words have sent it out of this view, this says where it went. */
function useNewTodoNotice(rows: Row[], todos: Todos): void {
  const { id } = useNewestTodo();
  const todo = todos.get(realId(id ?? 0));
  const inView = id !== undefined && rows.some(({ key }) => key === id);
  useEffect(() => {
    if (id === undefined) return undefined;
    const forget = (): void => useNewestTodo.setState({ id: undefined });
    if (todo && !inView) {
      const list = useReplica.getState().list.get(todo.listId)?.name ?? 'a list';
      const due = todo.due ? `, due ${formatDayOrInstant(todo.due, me().timeZone)}` : '';
      toast(`Added to ${list}${due}`, { action: { label: 'Show', run: () => openTodo(realId(id)) } });
      forget();
    }
    // Until the server has read it, it may yet move.
    const timer = todo && todo.id < 0 ? undefined : setTimeout(forget, HIGHLIGHT_MS);
    return () => clearTimeout(timer);
  }, [id, todo, inView]);
}
