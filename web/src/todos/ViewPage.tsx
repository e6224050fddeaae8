import {
  CalendarDays,
  CircleCheck,
  Ellipsis,
  Inbox,
  ListChecks,
  ListTodo,
  type LucideIcon,
  Menu,
  Search,
  Star,
  Tag,
  Trash2,
  UserPlus,
  UserRound,
} from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { type List, unwrap } from 'tickbox/client';
import { addDays } from '../../../src/shared/calendar';
import { api } from '../api/client';
import { IconButton, TaskOutcome } from '../components/controls';
import { formatDay } from '../dates';
import { useLists } from '../hooks/use-lists';
import { useTask } from '../hooks/use-task';
import { useToday } from '../hooks/use-today';
import { StatusBanners } from '../layout/StatusBanners';
import { TimeZoneBanner } from '../layout/TimeZoneBanner';
import { QuickAdd } from '../quick-add/QuickAdd';
import { openDialog, useNavigation, useView, type View, viewHref } from '../state/navigation';
import { select, useSelection } from '../state/selection';
import { SelectionBar } from './SelectionBar';
import { TodoList } from './TodoList';
import { useRows } from './use-rows';

const VIEWS: Record<View['name'], [title: string, icon: LucideIcon, empty: string, advice: string]> = {
  inbox: ['Inbox', Inbox, 'Your inbox is clear', 'Write down whatever is on your mind, and sort it later.'],
  today: ['Today', Star, 'Nothing due today', 'Enjoy the quiet, or add something above.'],
  upcoming: ['Upcoming', CalendarDays, 'Nothing planned yet', 'Try “Dentist next Friday 3pm”.'],
  assigned: [
    'Assigned to me',
    UserRound,
    'Nothing is assigned to you',
    'In a shared list, a todo can be given to a member.',
  ],
  completed: ['Completed', CircleCheck, 'Nothing completed yet', 'What you tick off is kept here.'],
  trash: ['Trash', Trash2, 'The trash is empty', 'Deleted todos wait here for 30 days.'],
  search: ['Search', Search, 'No matches', 'Search looks at titles, notes, labels and comments.'],
  list: ['List not found', ListTodo, 'Nothing to do here', 'Todos that are added to this list appear here.'],
  label: ['', Tag, 'No open todos have this label', 'Type @ and a word when you add a todo.'],
};

export function ViewPage(): ReactNode {
  const view = useView();
  return <Page key={viewHref(view)} view={view} />;
}

function Page({ view }: { view: View }): ReactNode {
  const query = useNavigation((navigation) => navigation.query);
  const selected = useSelection(({ ids }) => ids?.size);
  const [today, lists] = [useToday(), useLists()];
  const list =
    view.name === 'inbox' ? lists[0] : lists.find(({ id }) => view.name === 'list' && id === view.id);
  const [rows, reload] = useRows(view, list?.id);

  const [fixedTitle, Icon, empty, advice] = VIEWS[view.name];
  const title = view.name === 'label' ? view.label : (list?.name ?? fixedTitle);
  useEffect(() => void (document.title = `${title} · Tickbox`), [title]);

  const canAdd = list ? list.role !== 'viewer' : ['today', 'upcoming', 'label'].includes(view.name);
  const firstDays: Partial<Record<View['name'], string>> = { today, upcoming: addDays(today, 1) };
  const defaults = {
    listId: list?.id ?? lists[0]?.id,
    due: firstDays[view.name] ?? null,
    labels: view.name === 'label' ? [view.label] : [],
  };
  const canSelect = rows.length > 0 && view.name !== 'trash' && list?.role !== 'viewer';

  return (
    <div className="page">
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
        {canSelect && (
          <IconButton
            icon={ListChecks}
            label="Select todos"
            onClick={() => select(selected === undefined ? [] : undefined)}
          />
        )}
        {list && !list.inbox && <ListActions list={list} />}
        {view.name === 'label' && (
          <IconButton icon={Ellipsis} label="Label settings" onClick={() => openDialog('label')} />
        )}
        {view.name === 'trash' && rows.length > 0 && <EmptyTrash onEmptied={reload} />}
      </header>
      <div className="column">
        <TimeZoneBanner />
        <StatusBanners />
      </div>
      {selected !== undefined && <SelectionBar count={selected} />}
      {canAdd && selected === undefined && <QuickAdd defaults={defaults} />}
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
    </div>
  );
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
      <TaskOutcome task={task} />
      <button className="button" onClick={empty}>
        Empty trash
      </button>
    </>
  );
}
