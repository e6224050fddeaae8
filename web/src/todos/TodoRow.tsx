import {
  Calendar,
  GripVertical,
  ListTree,
  MessageSquare,
  Repeat,
  Text,
  Trash2,
  UserRound,
} from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { List, Todo } from 'tickbox/client';
import { Dot, IconButton } from '../controls';
import { nameOfMoment, nameOfTime, partsOf, todayIn } from '../dates';
import { describeRule } from '../rules';
import { openTodo, useNavigation, type View } from '../state/navigation';
import { useMe } from '../state/session';
import { restore, trash } from '../state/todo-actions';
import { dragHandlers, useDrag } from './drag';
import { Tick } from './Tick';

interface Props {
  todo: Todo;
  depth: number;
  view: View['name'];
  active: boolean;
  editable: boolean;
  /** Shown where a view mixes lists. */
  list?: List;
  subtasks?: Todo[];
  comments?: number;
}

export const TodoRow = memo(function TodoRow(props: Props): ReactNode {
  const { todo, depth, view, active, editable, list } = props;
  const open = useNavigation(({ openId }) => openId === todo.id);
  const drop = useDrag(({ over }) => (over?.id === todo.id ? over.side : undefined));
  const [tabIndex, trashed] = [active ? 0 : -1, view === 'trash'];
  const movable = editable && !trashed;
  return (
    <div
      className="row"
      style={{ marginLeft: depth * 28 }}
      data-open={open}
      data-drop={drop}
      data-done={todo.completed || trashed}
      data-pending={todo.id < 0}
      {...(movable && dragHandlers(todo, !list))}
    >
      {movable && !list && <GripVertical className="grip" />}
      {!trashed && <Tick todo={todo} disabled={!editable} tabIndex={-1} />}
      <button
        className="row-main"
        tabIndex={tabIndex}
        onClick={() => todo.id > 0 && !trashed && openTodo(todo.id)}
      >
        <span className="title" dir="auto">
          {todo.title}
        </span>
        <Facts {...props} />
      </button>
      {list && (
        <span className="row-list">
          <span>{list.name}</span>
          <Dot color={list.color} />
        </span>
      )}
      {movable && (
        <IconButton
          icon={Trash2}
          label={`Delete ${todo.title}`}
          className="row-action"
          tabIndex={-1}
          onClick={() => trash(todo)}
        />
      )}
      {trashed && editable && (
        <button className="button" tabIndex={tabIndex} onClick={() => restore(todo)}>
          Restore
        </button>
      )}
    </div>
  );
});

function Facts({ todo, view, subtasks, comments }: Props): ReactNode {
  const me = useMe();
  return (
    <span className="facts">
      <Due todo={todo} view={view} />
      {todo.recurrence && (
        <span>
          <Repeat />
          {describeRule(todo.recurrence).replace(/^FREQ.*/, 'Repeats')}
        </span>
      )}
      {subtasks && (
        <span>
          <ListTree role="img" aria-label="subtasks" />
          {subtasks.filter(({ completed }) => completed).length}/{subtasks.length}
        </span>
      )}
      {comments && (
        <span>
          <MessageSquare role="img" aria-label="comments" />
          {comments}
        </span>
      )}
      {todo.notes && <Text role="img" aria-label="has notes" />}
      {todo.assigneeId && (
        <span>
          <UserRound />
          {todo.assigneeId === me.id ? 'You' : 'Assigned'}
        </span>
      )}
      {todo.labels.map((label) => (
        <span key={label} className="chip">
          {label}
        </span>
      ))}
    </span>
  );
}

function Due({ todo: { due, completed }, view }: Pick<Props, 'todo' | 'view'>): ReactNode {
  const { timeZone } = useMe();
  if (!due) return null;
  const [{ day, time }, today] = [partsOf(due, timeZone), todayIn(timeZone)];
  const late = time ? Date.parse(due) < Date.now() : day < today;
  // There, the heading already names the day.
  const headed = view === 'upcoming' || (view === 'today' && day === today);
  if (headed && !time) return null;
  return (
    <span className={completed ? undefined : late ? 'red' : day === today ? 'green' : undefined}>
      <Calendar role="img" aria-label={late && !completed ? 'overdue' : 'due'} />
      {headed ? nameOfTime(due, timeZone) : nameOfMoment(due, timeZone)}
    </span>
  );
}
