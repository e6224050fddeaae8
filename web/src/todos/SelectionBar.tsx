import { CalendarDays, Check, FolderInput, Tag, Trash2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Todo } from 'tickbox/client';
import { IconButton } from '../components/controls';
import { runOnTodos, selectedTodos } from '../shortcuts';
import { openDialog } from '../state/navigation';
import { endSelection } from '../state/selection';
import { completeTodos, trashTodos } from '../state/todo-actions';

const ACTIONS = [
  ['Complete', Check, completeTodos],
  ['Reschedule', CalendarDays, (todos: Todo[]) => openDialog('reschedule', todos)],
  ['Move', FolderInput, (todos: Todo[]) => openDialog('move', todos)],
  ['Label', Tag, (todos: Todo[]) => openDialog('labels', todos)],
  ['Delete', Trash2, trashTodos],
] as const;

export function SelectionBar({ count }: { count: number }): ReactNode {
  return (
    <div className="column dock">
      <div className="selection" role="group" aria-label="Selection">
        <span role="status">{count.toLocaleString()} selected</span>
        {ACTIONS.map(([name, Icon, action]) => (
          <button
            key={name}
            className="button quiet"
            aria-label={name}
            disabled={count === 0}
            onClick={() => runOnTodos(selectedTodos(), action)}
          >
            <Icon />
            <span>{name}</span>
          </button>
        ))}
        <IconButton icon={X} label="Stop selecting" onClick={endSelection} />
      </div>
    </div>
  );
}
