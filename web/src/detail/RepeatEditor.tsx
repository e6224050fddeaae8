import { type ReactNode, useState } from 'react';
import type { Todo } from 'tickbox/client';
import { Select } from '../controls';
import { useToday } from '../hooks';
import { describeRule } from '../rules';
import { useEntry } from '../state/drafts';
import { change } from '../state/todo-actions';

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
  const { text, setText } = useEntry(`rule ${todo.id}`);
  const [custom, setCustom] = useState(false);
  const save = (recurrence: string): void => {
    setCustom(false);
    setText('');
    change(todo, { recurrence: recurrence || null, ...(recurrence && !todo.due && { due: today }) }, () =>
      setText(recurrence),
    );
  };
  const editing = custom || text !== '';
  return (
    <>
      <Select
        aria-label="Repeat"
        value={editing ? 'custom' : rule}
        options={[
          ...REPEATS,
          ...(REPEATS.has(rule) ? [] : [[rule, describeRule(rule)] as const]),
          ['custom', 'Custom…'],
        ]}
        onChange={({ target }) => (target.value === 'custom' ? setCustom(true) : save(target.value))}
      />
      {editing && (
        <form
          onSubmit={(event) => {
            event.preventDefault();
            save(text || rule);
          }}
        >
          <input
            aria-label="Recurrence rule"
            placeholder="FREQ=MONTHLY;BYDAY=2TU"
            value={text || rule}
            onChange={({ target }) => setText(target.value)}
          />
          <button className="button">Set</button>
        </form>
      )}
      {rule && (
        <label className="check">
          <input
            type="checkbox"
            checked={todo.repeatFrom === 'completion'}
            onChange={({ target }) => change(todo, { repeatFrom: target.checked ? 'completion' : 'due' })}
          />
          Count from completion
        </label>
      )}
    </>
  );
}
