import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Todo } from 'tickbox/client';
import { IconButton } from '../controls';
import { addDays, dueOf, partsOf } from '../dates';
import { useToday } from '../hooks';
import { useMe } from '../state/session';
import { change } from '../state/todo-actions';

export function DueEditor({ todo }: { todo: Todo }): ReactNode {
  const [{ timeZone }, today] = [useMe(), useToday()];
  // A date that is half typed is shown, and not saved.
  const [typed, setTyped] = useState<string>();
  const [timed, setTimed] = useState(false);
  const { day, time } = todo.due ? partsOf(todo.due, timeZone) : { day: '', time: '' };
  const set = (newDay: string, newTime: string): void => {
    const complete = newDay.length === 10 && newDay >= '1000';
    setTyped(complete ? undefined : newDay);
    if (complete) change(todo, { due: dueOf(newDay, newTime, timeZone) });
  };
  return (
    <>
      <input
        type="date"
        aria-label="Due date"
        max="9998-12-31"
        data-empty={!day}
        value={typed ?? day}
        onChange={({ target }) => set(target.value, time)}
        onBlur={() => setTyped(undefined)}
      />
      {day ? (
        <>
          {time || timed ? (
            <input
              type="time"
              autoFocus={!time}
              aria-label="Due time"
              data-empty={!time}
              value={time}
              onChange={({ target }) => set(day, target.value)}
              onFocus={() => setTimed(true)}
              onBlur={() => setTimed(false)}
            />
          ) : (
            <button className="chip" onClick={() => setTimed(true)}>
              Add time
            </button>
          )}
          <IconButton
            icon={X}
            label="Clear due date"
            onClick={() => change(todo, { due: null, recurrence: null })}
          />
        </>
      ) : (
        ['Today', 'Tomorrow'].map((name, days) => (
          <button key={name} className="chip" onClick={() => set(addDays(today, days), '')}>
            {name}
          </button>
        ))
      )}
    </>
  );
}
