import { Plus } from 'lucide-react';
import { type ReactNode, type SubmitEvent, useMemo } from 'react';
import type { Todo } from 'tickbox/client';
import { useDraftText } from '../state/drafts';
import { openTodo } from '../state/navigation';
import { addSubtask } from '../state/todo-actions';
import { useTodos } from '../state/todos';
import { compareByOrder } from '../todos/subtask-tree';
import { Tick } from '../todos/Tick';

export function Subtasks({ todo, readOnly }: { todo: Todo; readOnly: boolean }): ReactNode {
  const todos = useTodos();
  const subtasks = useMemo(
    () => [...todos.values()].filter(({ parentId }) => parentId === todo.id).sort(compareByOrder),
    [todos, todo.id],
  );
  const [text, setText] = useDraftText('subtask', todo);
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (text.trim()) addSubtask(todo, text.trim());
    setText('');
  };
  if (readOnly && subtasks.length === 0 && !text) return null;
  return (
    <section>
      <h2>Subtasks</h2>
      <ul>
        {subtasks.map((subtask) => (
          <li key={subtask.id} className="row" data-done={subtask.completed} data-pending={subtask.id < 0}>
            <Tick todo={subtask} disabled={readOnly} />
            <button className="row-main" onClick={() => openTodo(subtask.id)}>
              <span className="title">{subtask.title}</span>
            </button>
          </li>
        ))}
      </ul>
      {(!readOnly || text) && (
        <form className="add-subtask" onSubmit={submit}>
          <Plus />
          <input
            aria-label="Add a subtask"
            placeholder="Add a subtask"
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        </form>
      )}
    </section>
  );
}
