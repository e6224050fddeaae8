import { Calendar, Flag, List as ListIcon, type LucideIcon, Repeat, Tag, UserRound, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Todo } from 'tickbox/client';
import { Select } from '../controls';
import { useLists, useMembers } from '../hooks';
import { useEntry } from '../state/drafts';
import { change } from '../state/todo-actions';
import { DueEditor } from './DueEditor';
import { RepeatEditor } from './RepeatEditor';

const PRIORITIES = [
  ['none', 'None'],
  ['low', 'Low'],
  ['medium', 'Medium'],
  ['high', 'High'],
] as const;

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
