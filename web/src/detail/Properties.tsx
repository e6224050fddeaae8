import { Calendar, Flag, List as ListIcon, type LucideIcon, Repeat, Tag, UserRound, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Todo } from 'tickbox/client';
import { IconButton, Select } from '../controls';
import { addDays, dueOf, partsOf } from '../dates';
import { useLists, useMembers, useToday } from '../hooks';
import { describeRule } from '../rules';
import { useEntry } from '../state/drafts';
import { useMe } from '../state/session';
import { change } from '../state/todo-actions';

const PRIORITIES = [
  ['none', 'None'],
  ['low', 'Low'],
  ['medium', 'Medium'],
  ['high', 'High'],
] as const;
const REPEATS = new Map([
  ['', 'Never'],
  ['FREQ=DAILY', 'Every day'],
  ['FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR', 'Every weekday'],
  ['FREQ=WEEKLY', 'Every week'],
  ['FREQ=WEEKLY;INTERVAL=2', 'Every 2 weeks'],
  ['FREQ=MONTHLY', 'Every month'],
  ['FREQ=YEARLY', 'Every year'],
]);

export function Properties({ todo, readOnly }: { todo: Todo; readOnly: boolean }): ReactNode {
  const lists = useLists().filter(
    ({ id, role, archived }) => id === todo.listId || (role !== 'viewer' && !archived),
  );
  const [members = []] = useMembers(todo.listId);
  return (
    <fieldset className="properties" disabled={readOnly}>
      <Property icon={Calendar} name="Due">
        <DueEditor todo={todo} />
      </Property>
      <Property icon={Repeat} name="Repeat">
        <RepeatEditor todo={todo} />
      </Property>
      <Property icon={Flag} name="Priority">
        <div className="segments" role="group" aria-label="Priority">
          {PRIORITIES.map(([priority, name]) => (
            <button
              key={priority}
              data-priority={priority}
              aria-pressed={todo.priority === priority}
              onClick={() => change(todo, { priority })}
            >
              {name}
            </button>
          ))}
        </div>
      </Property>
      <Property icon={Tag} name="Labels">
        <LabelEditor todo={todo} />
      </Property>
      <Property icon={ListIcon} name="List">
        <Select
          aria-label="List"
          value={todo.listId}
          options={lists.map(({ id, name }) => [id, name])}
          onChange={({ target }) => change(todo, { listId: Number(target.value) })}
        />
      </Property>
      {(members.length > 1 || todo.assigneeId) && (
        <Property icon={UserRound} name="Assignee">
          <Select
            aria-label="Assignee"
            value={todo.assigneeId ?? 0}
            options={[[0, 'Nobody'], ...members.map(({ userId, name }) => [userId, name] as const)]}
            onChange={({ target }) => change(todo, { assigneeId: Number(target.value) || null })}
          />
        </Property>
      )}
    </fieldset>
  );
}

function Property({
  icon: Icon,
  name,
  children,
}: {
  icon: LucideIcon;
  name: string;
  children: ReactNode;
}): ReactNode {
  return (
    <>
      <span className="property">
        <Icon />
        {name}
      </span>
      <div>{children}</div>
    </>
  );
}

function DueEditor({ todo }: { todo: Todo }): ReactNode {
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

function RepeatEditor({ todo }: { todo: Todo }): ReactNode {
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

function LabelEditor({ todo }: { todo: Todo }): ReactNode {
  const { text, setText, giveBack } = useEntry(`label ${todo.id}`);
  const add = (): void => {
    const label = text.trim().replace(/^@/, '');
    setText('');
    if (label && !todo.labels.includes(label))
      change(todo, { labels: [...todo.labels, label] }, () => giveBack(text));
  };
  return (
    <>
      {todo.labels.map((label) => (
        <button
          key={label}
          className="chip"
          aria-label={`Remove label ${label}`}
          onClick={() => change(todo, { labels: todo.labels.filter((other) => other !== label) })}
        >
          {label}
          <X />
        </button>
      ))}
      <input
        className="grow"
        aria-label="Add a label"
        placeholder="Add a label"
        value={text}
        onChange={({ target }) => setText(target.value)}
        onBlur={add}
        onKeyDown={({ key, nativeEvent }) => key === 'Enter' && !nativeEvent.isComposing && add()}
      />
    </>
  );
}
