import { CalendarArrowUp, CalendarOff, SkipForward, Star, Sunrise } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, type SubmitEvent, useState } from 'react';
import { addDays } from '../../../src/shared/calendar';
import { searchable } from '../../../src/shared/folding';
import { includesLabel } from '../../../src/shared/labels';
import { Checkbox, ColorDot, MenuItem } from '../components/controls';
import { formatDay, nextMonday } from '../dates';
import { describeTodos } from '../format/text';
import { useWritableLists } from '../hooks/use-lists';
import { useToday } from '../hooks/use-today';
import { useDialogTodos } from '../hooks/use-todos';
import { openDialog } from '../state/navigation';
import { endSelection } from '../state/selection';
import { moveToList, reschedule, setLabel, skipOccurrence } from '../state/todo-actions';
import { useTodos } from '../state/todos';
import { countLabels } from '../todos/count-labels';

function finish(action: () => void): void {
  action();
  endSelection();
  openDialog();
}

/** The arrow keys go through a menu's lines. */
function stepThrough(event: KeyboardEvent): void {
  const line = event.target as Element;
  const next = { ArrowDown: line.nextElementSibling, ArrowUp: line.previousElementSibling }[event.key];
  if (!(next instanceof HTMLElement)) return;
  event.preventDefault();
  next.focus();
}

export function Reschedule(): ReactNode {
  const [todos, today] = [useDialogTodos(), useToday()];
  const repeating = todos.filter(({ recurrence, completed }) => recurrence && !completed);
  const choose = (day: string | null): void => finish(() => reschedule(todos, day));
  const days = [
    { name: 'Today', key: 't', day: today, icon: <Star className="amber" /> },
    { name: 'Tomorrow', key: 'm', day: addDays(today, 1), icon: <Sunrise className="red" /> },
    { name: 'Next week', key: 'w', day: nextMonday(today), icon: <CalendarArrowUp className="blue" /> },
  ];
  const onKeyDown = (event: KeyboardEvent): void => {
    const day = days.find(({ key }) => key === event.key && !event.ctrlKey && !event.metaKey)?.day;
    if (day) {
      event.preventDefault();
      choose(day);
    } else stepThrough(event);
  };
  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    choose(new FormData(event.currentTarget).get('day') as string);
  };
  return (
    <div className="stack">
      <p className="hint">
        {describeTodos(todos)}
        {repeating.length > 0 && '. A repeat moves this time only.'}
      </p>
      <div className="menu" onKeyDown={onKeyDown}>
        {days.map(({ name, day, icon }) => (
          <MenuItem
            key={name}
            icon={icon}
            note={formatDay(day, { weekday: 'short', day: 'numeric', month: 'short' })}
            data-first
            onClick={() => choose(day)}
          >
            {name}
          </MenuItem>
        ))}
        {todos.length === 1 && repeating.length === 1 && (
          <MenuItem icon={<SkipForward />} onClick={() => finish(() => repeating.forEach(skipOccurrence))}>
            Skip this time
          </MenuItem>
        )}
        {todos.some(({ due, recurrence }) => due && !recurrence) && (
          <MenuItem icon={<CalendarOff />} onClick={() => choose(null)}>
            No date
          </MenuItem>
        )}
      </div>
      <form className="inline" onSubmit={submit}>
        <input
          className="grow"
          type="date"
          name="day"
          aria-label="Another date"
          required
          min="1000-01-01"
          max="9998-12-31"
        />
        <button className="button">Set</button>
      </form>
    </div>
  );
}

export function ListPicker(): ReactNode {
  const todos = useDialogTodos();
  return (
    <div className="menu" onKeyDown={stepThrough}>
      {useWritableLists().map((list) => (
        <MenuItem
          key={list.id}
          icon={<ColorDot color={list.color} />}
          data-first
          onClick={() => finish(() => moveToList(todos, list))}
        >
          {list.name}
        </MenuItem>
      ))}
    </div>
  );
}

export function LabelPicker(): ReactNode {
  const [todos, all] = [useDialogTodos(), useTodos()];
  const [typed, setTyped] = useState('');
  const name = typed.trim().replace(/^@/, '');
  const labels = countLabels(all.values()).filter(({ label }) =>
    searchable(label).includes(searchable(name)),
  );
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (name) finish(() => setLabel(todos, name, true));
  };
  return (
    <div className="stack">
      <form className="inline" onSubmit={submit}>
        <input
          className="grow"
          aria-label="Find or add a label"
          placeholder="Find or add a label"
          maxLength={200}
          data-first
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <button className="button">Add</button>
      </form>
      <div>
        {labels.slice(0, 50).map(({ label }) => (
          <Checkbox
            key={label}
            label={label}
            checked={todos.every((todo) => includesLabel(todo.labels, label))}
            onChange={({ target }) => setLabel(todos, label, target.checked)}
          />
        ))}
      </div>
    </div>
  );
}
