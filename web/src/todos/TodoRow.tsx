import { CalendarDays, Check, GripVertical, Trash2 } from 'lucide-react';
import { memo, type PointerEvent, type ReactNode } from 'react';
import type { List } from 'tickbox/client';
import { ColorDot, IconButton } from '../components/controls';
import { useMe } from '../session/current-user';
import { openDialog, openTodo, useNavigation } from '../state/navigation';
import { useSelection } from '../state/selection';
import { restoreTodo, toggleCompleted, trashTodos } from '../state/todo-actions';
import { dragByTouch, dragHandlers, useDrag } from './drag';
import { keepInPlace } from './just-ticked';
import { trackSwipe } from './swipe';
import { Tick } from './Tick';
import { startsLater, TodoMeta, type TodoMetaProps } from './TodoMeta';

interface Props extends TodoMetaProps {
  depth: number;
  active: boolean;
  editable: boolean;
  /** It has just been added. */
  fresh: boolean;
  /** Shown where a view mixes lists. */
  list?: List;
}

export const TodoRow = memo(function TodoRow(props: Props): ReactNode {
  const { todo, depth, view, active, editable, fresh, list } = props;
  const { timeZone } = useMe();
  const open = useNavigation(({ openId }) => openId === todo.id);
  const selected = useSelection(({ ids }) => ids?.has(todo.id));
  const drop = useDrag(({ over }) => (over?.id === todo.id ? over.side : undefined));
  const held = useDrag((drag) => drag.todo?.id === todo.id);
  const [tabIndex, trashed] = [active ? 0 : -1, view === 'trash'];
  const movable = editable && !trashed && selected === undefined;

  const tick = (): void => {
    keepInPlace(todo.id);
    toggleCompleted(todo);
  };
  const pickDate = (): void => openDialog('reschedule', [todo]);
  const onPointerDown = (event: PointerEvent<HTMLElement>): void =>
    trackSwipe(event, { right: tick, left: pickDate });

  return (
    <div className="track" style={{ marginLeft: depth * 28 }}>
      <Check />
      <CalendarDays />
      <div
        className="row"
        data-id={todo.id}
        data-open={open || selected}
        data-drop={drop}
        data-held={held}
        data-fresh={fresh}
        data-done={todo.completed || trashed}
        data-waiting={startsLater(todo, timeZone)}
        data-pending={todo.id < 0}
        {...(movable && { ...dragHandlers(todo, !list), onPointerDown })}
      >
        {selected !== undefined && (
          <span className="pick" data-picked={selected}>
            <Check />
          </span>
        )}
        {!trashed && selected === undefined && (
          <Tick todo={todo} disabled={!editable} tabIndex={-1} onClick={tick} />
        )}
        <button
          className="row-main"
          tabIndex={tabIndex}
          aria-pressed={selected}
          onClick={() => trashed || openTodo(todo.id)}
        >
          <span className="title" dir="auto">
            {todo.title}
          </span>
          <TodoMeta {...props} />
        </button>
        {list && (
          <span className="row-list">
            <span>{list.name}</span>
            <ColorDot color={list.color} />
          </span>
        )}
        {movable && (
          <span className="row-actions">
            <IconButton
              icon={CalendarDays}
              label={`Reschedule ${todo.title}`}
              tabIndex={-1}
              onClick={pickDate}
            />
            <IconButton
              icon={Trash2}
              label={`Delete ${todo.title}`}
              tabIndex={-1}
              onClick={() => trashTodos([todo])}
            />
          </span>
        )}
        {movable && !list && (
          <span className="grip" onPointerDown={(event) => dragByTouch(todo, event)}>
            <GripVertical />
          </span>
        )}
        {trashed && editable && (
          <button className="button" tabIndex={tabIndex} onClick={() => restoreTodo(todo)}>
            Restore
          </button>
        )}
      </div>
    </div>
  );
});
