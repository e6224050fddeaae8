import { Check } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import type { Todo } from 'tickbox/client';
import { toggleCompleted } from '../state/todo-actions';

export function Tick({ todo, ...props }: { todo: Todo } & ComponentProps<'button'>): ReactNode {
  const priority = todo.priority === 'none' ? '' : `, ${todo.priority} priority`;
  return (
    <button
      type="button"
      role="checkbox"
      className="tick"
      data-priority={todo.priority}
      aria-checked={todo.completed}
      aria-label={`Complete ${todo.title}${priority}`}
      onClick={() => toggleCompleted(todo)}
      {...props}
    >
      <span>
        <Check />
      </span>
    </button>
  );
}
