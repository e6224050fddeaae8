import {
  Bell,
  Calendar,
  CirclePlay,
  Flag,
  List as ListIcon,
  type LucideIcon,
  Repeat,
  Tag,
  UserRound,
  X,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { List, Todo } from 'tickbox/client';
import { PRIORITIES, type Priority } from '../../../src/shared/priority';
import { Select } from '../components/controls';
import { useLists, useMembers } from '../hooks/use-lists';
import { useDraftText } from '../state/drafts';
import { moveToList, setLabel, updateTodo } from '../state/todo-actions';
import { DateTimeEditor } from './DateTimeEditor';
import { Reminders } from './Reminders';
import { RepeatEditor } from './RepeatEditor';

const PRIORITY_NAMES: Record<Priority, string> = { none: 'None', low: 'Low', medium: 'Medium', high: 'High' };

export function Properties({ todo, readOnly }: { todo: Todo; readOnly: boolean }): ReactNode {
  const lists = useLists().filter(
    ({ id, role, archived }) => id === todo.listId || (role !== 'viewer' && !archived),
  );
  const [members = []] = useMembers(todo.listId);
  return (
    <div className="properties">
      <fieldset disabled={readOnly}>
        <Property icon={Calendar} name="Due">
          <DateTimeEditor
            name="Due"
            value={todo.due}
            onChange={(due) => updateTodo(todo, due ? { due } : { due, recurrence: null })}
          />
        </Property>
        <Property icon={CirclePlay} name="Start">
          <DateTimeEditor name="Start" value={todo.start} onChange={(start) => updateTodo(todo, { start })} />
        </Property>
        <Property icon={Repeat} name="Repeat">
          <RepeatEditor todo={todo} />
        </Property>
        <Property icon={Flag} name="Priority">
          <div className="segments" role="group" aria-label="Priority">
            {PRIORITIES.map((priority) => (
              <button
                key={priority}
                data-priority={priority}
                aria-pressed={todo.priority === priority}
                onClick={() => updateTodo(todo, { priority })}
              >
                {PRIORITY_NAMES[priority]}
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
            onChange={({ target }) => moveToList([todo], lists[target.selectedIndex] as List)}
          />
        </Property>
        {(members.length > 1 || todo.assigneeId) && (
          <Property icon={UserRound} name="Assignee">
            <Select
              aria-label="Assignee"
              value={todo.assigneeId ?? 0}
              options={[[0, 'Nobody'], ...members.map(({ userId, name }) => [userId, name] as const)]}
              onChange={({ target }) => updateTodo(todo, { assigneeId: Number(target.value) || null })}
            />
          </Property>
        )}
      </fieldset>
      {todo.id > 0 && (
        <Property icon={Bell} name="Remind">
          <Reminders todo={todo} />
        </Property>
      )}
    </div>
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
      <div className="value">{children}</div>
    </>
  );
}

function LabelEditor({ todo }: { todo: Todo }): ReactNode {
  const [text, setText] = useDraftText('label', todo);
  const add = (): void => {
    const label = text.trim().replace(/^@/, '');
    if (label) setLabel([todo], label, true);
    setText('');
  };
  return (
    <>
      {todo.labels.map((label) => (
        <button
          key={label}
          className="chip"
          aria-label={`Remove label ${label}`}
          onClick={() => setLabel([todo], label, false)}
        >
          {label}
          <X />
        </button>
      ))}
      <input
        className="grow"
        aria-label="Add a label"
        placeholder="Add a label"
        maxLength={200}
        value={text}
        onChange={({ target }) => setText(target.value)}
        onBlur={add}
        onKeyDown={({ key, nativeEvent }) => key === 'Enter' && !nativeEvent.isComposing && add()}
      />
    </>
  );
}
