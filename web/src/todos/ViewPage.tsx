import {
  CalendarDays,
  CircleCheck,
  Ellipsis,
  Inbox,
  ListTodo,
  type LucideIcon,
  Menu,
  Search,
  Star,
  Tag,
  Trash2,
  UserPlus,
} from 'lucide-react';
import { type ReactNode, useCallback, useEffect, useMemo } from 'react';
import { type List, type Todo, unwrap } from 'tickbox/client';
import { IconButton, Outcome } from '../controls';
import { addDays, formatDay } from '../dates';
import { useActiveTodos, useFetched, useLists, useTask, useToday } from '../hooks';
import { flat, type Row, rowsOf } from '../rows';
import { api, pause } from '../state/api';
import { hrefOf, openDialog, useNavigation, type View } from '../state/navigation';
import { useTodos } from '../state/outbox';
import { useReplica } from '../state/replica';
import { useMe } from '../state/session';
import { QuickAdd } from './QuickAdd';
import { TodoList } from './TodoList';

const VIEWS: Record<View['name'], [title: string, icon: LucideIcon, empty: string, advice: string]> = {
  inbox: ['Inbox', Inbox, 'Your inbox is clear', 'Write down whatever is on your mind, and sort it later.'],
  today: ['Today', Star, 'Nothing due today', 'Enjoy the quiet, or add something above.'],
  upcoming: ['Upcoming', CalendarDays, 'Nothing planned yet', 'Try “Dentist next Friday 3pm”.'],
  completed: ['Completed', CircleCheck, 'Nothing completed yet', 'What you tick off is kept here.'],
  trash: ['Trash', Trash2, 'The trash is empty', 'Deleted todos wait here for 30 days.'],
  search: ['Search', Search, 'No matches', 'Search looks at titles and notes, ignoring case and accents.'],
  list: ['List not found', ListTodo, 'Nothing to do here', 'Todos that are added to this list appear here.'],
  label: ['', Tag, 'No open todos have this label', 'Type @ and a word when you add a todo.'],
};

export function ViewPage(): ReactNode {
  const { view, query } = useNavigation();
  const [{ timeZone: zone }, today, lists] = [useMe(), useToday(), useLists()];
  const list =
    view.name === 'inbox' ? lists[0] : lists.find(({ id }) => view.name === 'list' && id === view.id);
  const [todos, listId] = [useActiveTodos(list?.id), list?.id];
  const [found, reload] = useServerRows(view, query);
  const rows = useMemo(
    () => found ?? rowsOf(view, { todos, listId, zone, today }),
    [found, view, todos, listId, zone, today],
  );

  const [fixedTitle, Icon, empty, advice] = VIEWS[view.name];
  const title = view.name === 'label' ? view.label : (list?.name ?? fixedTitle);
  useEffect(() => void (document.title = `${title} · Tickbox`), [title]);

  const canAdd = list ? list.role !== 'viewer' : ['today', 'upcoming', 'label'].includes(view.name);
  const defaults = {
    listId: listId ?? lists[0]?.id,
    due: view.name === 'today' ? today : view.name === 'upcoming' ? addDays(today, 1) : null,
    labels: view.name === 'label' ? [view.label] : [],
  };

  return (
    <main className="page" key={hrefOf(view)}>
      <header className="column">
        <IconButton
          icon={Menu}
          label="Menu"
          className="phone-only"
          onClick={() => useNavigation.setState({ menuOpen: true })}
        />
        <h1>{title}</h1>
        <p className="hint">
          {view.name === 'today'
            ? formatDay(today, { weekday: 'long', day: 'numeric', month: 'long' })
            : list?.role === 'viewer' && 'View only'}
        </p>
        {list && !list.inbox && <ListActions list={list} />}
        {view.name === 'trash' && rows.length > 0 && <EmptyTrash onEmptied={reload} />}
      </header>
      {canAdd && <QuickAdd defaults={defaults} />}
      {view.name === 'search' && (
        <div className="column">
          <label className="entry">
            <Search />
            <input
              id="entry"
              type="search"
              aria-label="Search"
              placeholder="Search every list"
              autoFocus
              maxLength={500}
              value={query}
              onChange={({ target }) => useNavigation.setState({ query: target.value })}
            />
          </label>
        </div>
      )}
      {rows.length > 0 ? (
        <TodoList rows={rows} view={view} />
      ) : (
        <div className="empty">
          <Icon />
          <h2>{view.name === 'search' && !query.trim() ? 'Find any todo' : empty}</h2>
          <p>{view.name === 'list' && !list ? 'It was deleted, or is no longer shared with you.' : advice}</p>
        </div>
      )}
    </main>
  );
}

/** The trash is not in the change feed, and the server knows best how to match words. */
function useServerRows({ name }: View, q: string): [Row[] | undefined, () => void] {
  const [todos, known] = [useTodos(), useReplica((replica) => replica.todo)];
  const load = useCallback(
    async (signal: AbortSignal): Promise<{ data?: Todo[] }> => {
      if (name === 'trash')
        return api.GET('/todos', { params: { query: { trashed: true, sort: '-updatedAt' } }, signal });
      if (name !== 'search' || !q.trim()) return {};
      await pause(120);
      return api.GET('/todos', { params: { query: { q, sort: '-updatedAt' } }, signal });
    },
    [name, q],
  );
  const [found = [], reload] = useFetched(load, known);
  if (name === 'trash') return [flat(found.filter(({ id }) => !todos.has(id))), reload];
  if (name !== 'search') return [undefined, reload];
  return [
    flat(
      found
        .flatMap(({ id }) => todos.get(id) ?? [])
        .sort((a, b) => Number(a.completed) - Number(b.completed) || b.id - a.id),
    ),
    reload,
  ];
}

function ListActions({ list }: { list: List }): ReactNode {
  return (
    <>
      {list.role === 'owner' && (
        <button className="button quiet" onClick={() => openDialog('list')}>
          <UserPlus /> Share
        </button>
      )}
      <IconButton icon={Ellipsis} label="List settings" onClick={() => openDialog('list')} />
    </>
  );
}

function EmptyTrash({ onEmptied }: { onEmptied: () => void }): ReactNode {
  const task = useTask();
  const empty = (): void => {
    if (confirm('Delete the trashed todos of your own lists for good?'))
      task.run(() => unwrap(api.DELETE('/trash')).then(onEmptied));
  };
  return (
    <>
      <Outcome task={task} />
      <button className="button" onClick={empty}>
        Empty trash
      </button>
    </>
  );
}
