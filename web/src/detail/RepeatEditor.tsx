import type { ReactNode } from 'react';
import type { Todo } from 'tickbox/client';
import { Select } from '../components/controls';
import { describeRecurrence } from '../format/recurrence';
import { useToday } from '../hooks/use-today';
import { openDialog } from '../state/navigation';
import { skipOccurrence, updateTodo } from '../state/todo-actions';

const REPEATS = new Map([
  ['', 'Never'],
  ['FREQ=DAILY', 'Every day'],
  ['FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR', 'Every weekday'],
  ['FREQ=WEEKLY', 'Every week'],
  ['FREQ=WEEKLY;INTERVAL=2', 'Every 2 weeks'],
  ['FREQ=MONTHLY', 'Every month'],
  ['FREQ=YEARLY', 'Every year'],
]);

export function RepeatEditor({ todo }: { todo: Todo }): ReactNode {
  const today = useToday();
  const rule = todo.recurrence ?? '';
  const choose = (choice: string): void => {
    if (choice === 'custom') openDialog('repeat', [todo]);
    else if (rule || !choice) updateTodo(todo, { recurrence: choice || null });
    else updateTodo(todo, { recurrence: choice, skipMissed: true, ...(!todo.due && { due: today }) });
  };
  return (
    <>
      <Select
        aria-label="Repeat"
        value={rule}
        options={[
          ...REPEATS,
          ...(REPEATS.has(rule) ? [] : [[rule, describeRecurrence(rule)] as const]),
          ['custom', 'Custom…'],
        ]}
        onChange={({ target }) => choose(target.value)}
      />
      {rule && !todo.completed && (
        <div className="chips">
          <button className="chip" onClick={() => openDialog('reschedule', [todo])}>
            Postpone
          </button>
          <button className="chip" onClick={() => skipOccurrence(todo)}>
            Skip
          </button>
          <button className="chip" onClick={() => choose('custom')}>
            Edit repeat
          </button>
        </div>
      )}
    </>
  );
}
