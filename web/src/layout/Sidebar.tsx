import {
  ArrowDownUp,
  CalendarDays,
  CircleCheck,
  Inbox,
  Keyboard,
  Plus,
  Search,
  Settings,
  Star,
  Tag,
  Trash2,
  UserRound,
  Users,
} from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import type { List } from 'tickbox/client';
import { ColorDot, IconButton } from '../components/controls';
import { groupBy } from '../grouping';
import { useLists } from '../hooks/use-lists';
import { useToday } from '../hooks/use-today';
import { useActiveTodos } from '../hooks/use-todos';
import icon from '../icon.svg';
import { useMe } from '../session/current-user';
import { openDialog, useNavigation, useView, type View, viewHref } from '../state/navigation';
import { moveToList } from '../state/todo-actions';
import { useTodos } from '../state/todos';
import { countLabels } from '../todos/count-labels';
import { useDrag } from '../todos/drag';
import { plannedDay } from '../todos/rows';
import { Invitations } from './Invitations';

export function Sidebar(): ReactNode {
  const [me, today, [inbox, ...lists]] = [useMe(), useToday(), useLists()];
  // The counts can wait until the list has been painted.
  const todos = useActiveTodos(useDeferredValue(useTodos()));
  const { byList, due, assigned, labels } = useMemo(() => {
    const open = todos.filter(({ completed }) => !completed);
    const days = open.map((todo) => plannedDay(todo, { zone: me.timeZone, today }));
    return {
      byList: groupBy(open, ({ listId }) => listId),
      due: days.filter((day) => day && day <= today).length,
      assigned: open.filter(({ assigneeId }) => assigneeId === me.id).length,
      labels: countLabels(open),
    };
  }, [todos, today, me]);

  const listItem = (list: List): ReactNode => (
    <NavLink
      key={list.id}
      view={{ name: 'list', id: list.id }}
      list={list}
      icon={<ColorDot color={list.color} />}
      count={byList.get(list.id)?.length}
    >
      {list.name} {list.role !== 'owner' && <Users aria-label="shared with you" role="img" />}
    </NavLink>
  );
  const archived = lists.filter((list) => list.archived);

  return (
    <nav className="sidebar" aria-label="Views">
      <div className="brand">
        <img src={icon} alt="" width={22} height={22} /> Tickbox
      </div>
      <div className="sidebar-scroll">
        <NavLink view={{ name: 'search' }} icon={<Search />}>
          Search
        </NavLink>
        <NavLink
          view={{ name: 'inbox' }}
          list={inbox}
          icon={<Inbox className="blue" />}
          count={byList.get(inbox?.id ?? 0)?.length}
        >
          Inbox
        </NavLink>
        <NavLink view={{ name: 'today' }} icon={<Star className="amber" />} count={due}>
          Today
        </NavLink>
        <NavLink view={{ name: 'upcoming' }} icon={<CalendarDays className="red" />}>
          Upcoming
        </NavLink>
        {(me.email !== null || assigned > 0) && (
          <NavLink view={{ name: 'assigned' }} icon={<UserRound className="blue" />} count={assigned}>
            Assigned to me
          </NavLink>
        )}
        <NavLink view={{ name: 'completed' }} icon={<CircleCheck className="green" />}>
          Completed
        </NavLink>
        <NavLink view={{ name: 'trash' }} icon={<Trash2 />}>
          Trash
        </NavLink>
        <div className="sidebar-heading">
          Lists <IconButton icon={Plus} label="New list" onClick={() => openDialog('new list')} />
        </div>
        {lists.filter((list) => !list.archived).map(listItem)}
        {lists.length === 0 && <p className="hint">Group todos by project, or share them.</p>}
        {me.email && <Invitations />}
        {archived.length > 0 && (
          <details>
            <summary>Archived</summary>
            {archived.map(listItem)}
          </details>
        )}
        {labels.length > 0 && <div className="sidebar-heading">Labels</div>}
        {labels.slice(0, 200).map(({ label, count }) => (
          <NavLink key={label} view={{ name: 'label', label }} icon={<Tag />} count={count}>
            {label}
          </NavLink>
        ))}
      </div>
      <div className="sidebar-foot">
        <button className="nav-item" onClick={() => openDialog('settings')}>
          <Settings />
          <span>Settings</span>
        </button>
        <IconButton icon={ArrowDownUp} label="Import and export" onClick={() => openDialog('transfer')} />
        <IconButton icon={Keyboard} label="Keyboard shortcuts" onClick={() => openDialog('shortcuts')} />
      </div>
    </nav>
  );
}

/** With a list, it also takes a todo that is dropped on it. */
function NavLink({
  view,
  icon,
  count,
  list,
  children,
}: {
  view: View;
  icon: ReactNode;
  count?: number;
  list?: List;
  children: ReactNode;
}): ReactNode {
  const current = viewHref(useView()) === viewHref(view);
  const dragged = useDrag((drag) => drag.todo);
  const [over, setOver] = useState(false);
  const accepts = dragged && list && list.role !== 'viewer' && list.id !== dragged.listId;
  return (
    <a
      className="nav-item"
      href={viewHref(view)}
      aria-current={current ? 'page' : undefined}
      data-over={over && accepts}
      onClick={() => useNavigation.setState({ menuOpen: false })}
      onDragOver={(event) => {
        if (accepts) event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        useDrag.setState({ todo: undefined, over: undefined });
        if (accepts) moveToList([dragged], list);
      }}
    >
      {icon}
      <span>{children}</span>
      {count ? <small>{count.toLocaleString()}</small> : null}
    </a>
  );
}
