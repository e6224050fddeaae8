import { CornerLeftUp, Trash2, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Dot, IconButton } from '../controls';
import { openTodo } from '../state/navigation';
import { useTodos } from '../state/outbox';
import { useReplica } from '../state/replica';
import { trash } from '../state/todo-actions';
import { Tick } from '../todos/Tick';
import { Comments } from './Comments';
import { Properties } from './Properties';
import { Subtasks } from './Subtasks';
import { TodoText } from './TodoText';

export function Detail({ id }: { id: number }): ReactNode {
  const todos = useTodos();
  const live = todos.get(id);
  // If someone deletes it, it stays on show, and so does whatever was being typed.
  const [todo, setTodo] = useState(live);
  if (live && live !== todo) setTodo(live);
  const list = useReplica((replica) => replica.list.get(todo?.listId ?? 0));
  const pane = useRef<HTMLElement>(null);
  useEffect(() => pane.current?.focus(), []);
  if (!todo) return null;

  const readOnly = !live || list?.role === 'viewer';
  const parent = todos.get(todo.parentId ?? 0);
  return (
    <aside className="detail" aria-label="Details" tabIndex={-1} ref={pane}>
      <header>
        {parent ? (
          <button className="crumb" onClick={() => openTodo(parent.id)}>
            <CornerLeftUp />
            <span>{parent.title}</span>
          </button>
        ) : (
          <span className="crumb">
            <Dot color={list?.color ?? null} />
            <span>{list?.name}</span>
          </span>
        )}
        {!readOnly && (
          <IconButton
            icon={Trash2}
            label="Delete"
            onClick={() => {
              trash(todo);
              openTodo();
            }}
          />
        )}
        <IconButton icon={X} label="Close" onClick={() => openTodo()} />
      </header>
      <div className="detail-body">
        {!live && (
          <p className="callout" role="alert">
            This todo has been deleted, or is no longer shared with you.
          </p>
        )}
        <div className="headline">
          <Tick todo={todo} disabled={readOnly} />
          <div>
            <TodoText todo={todo} field="title" readOnly={readOnly} />
            <TodoText todo={todo} field="notes" readOnly={readOnly} />
          </div>
        </div>
        <Properties todo={todo} readOnly={readOnly} />
        <Subtasks todo={todo} readOnly={readOnly} />
        <Comments todo={todo} readOnly={readOnly} isOwner={list?.role === 'owner'} />
      </div>
    </aside>
  );
}
