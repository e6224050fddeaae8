import { CornerLeftUp, Link, Trash2, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { ColorDot, IconButton } from '../components/controls';
import { closeTodo, openTodo } from '../state/navigation';
import { toast } from '../state/toasts';
import { trashTodos } from '../state/todo-actions';
import { useTodos } from '../state/todos';
import { useReplica } from '../sync/replica';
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
  if (!todo) {
    return (
      <section className="detail" aria-label="Details" tabIndex={-1} ref={pane}>
        <header>
          <span className="crumb" />
          <IconButton icon={X} label="Close" onClick={closeTodo} />
        </header>
        <div className="empty">
          <h1>Todo not found</h1>
          <p>It was deleted, or is not shared with you.</p>
        </div>
      </section>
    );
  }

  const readOnly = !live || list?.role === 'viewer';
  const parent = todos.get(todo.parentId ?? 0);
  return (
    <section className="detail" aria-label="Details" tabIndex={-1} ref={pane}>
      <header>
        {parent ? (
          <button className="crumb" onClick={() => openTodo(parent.id)}>
            <CornerLeftUp />
            <span>{parent.title}</span>
          </button>
        ) : (
          <span className="crumb">
            <ColorDot color={list?.color ?? null} />
            <span>{list?.name}</span>
          </span>
        )}
        {id > 0 && <IconButton icon={Link} label="Copy link" onClick={() => void copyAddress()} />}
        {!readOnly && (
          <IconButton
            icon={Trash2}
            label="Delete"
            onClick={() => {
              trashTodos([todo]);
              closeTodo();
            }}
          />
        )}
        <IconButton icon={X} label="Close" onClick={closeTodo} />
      </header>
      <h1 className="unseen">Details</h1>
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
    </section>
  );
}

/** A page on plain http may not write to the clipboard. */
async function copyAddress(): Promise<void> {
  try {
    await navigator.clipboard.writeText(location.href);
    toast('Copied the link');
  } catch {
    prompt('Copy this link', location.href);
  }
}
