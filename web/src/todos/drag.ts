import type { DragEvent, HTMLAttributes, PointerEvent } from 'react';
import type { Todo } from 'tickbox/client';
import { create } from 'zustand';
import { reorderTodo } from '../state/todo-actions';
import { currentTodos } from '../state/todos';
import { preventFling } from './prevent-fling';

export const useDrag = create<{ todo?: Todo; over?: { id: number; side: 'before' | 'after' } }>(() => ({}));

const finish = (): void => useDrag.setState({ todo: undefined, over: undefined });

/** How near to the list's end a finger starts to scroll it, in pixels. */
const EDGE = 56;

function getDropSide({
  clientY,
  currentTarget,
}: Pick<DragEvent, 'clientY'> & { currentTarget: Element }): 'before' | 'after' {
  const { top, height } = currentTarget.getBoundingClientRect();
  return clientY < top + height / 2 ? 'before' : 'after';
}

function areSiblings(dragged: Todo | undefined, todo: Todo): boolean {
  return dragged?.parentId === todo.parentId && dragged.id !== todo.id;
}

/** Lets a row be dragged to a list in the sidebar and, where the view has an order, among its siblings. */
export function dragHandlers(todo: Todo, ordered: boolean): HTMLAttributes<HTMLElement> {
  return {
    draggable: true,
    onDragStart(event) {
      event.dataTransfer.setData('text/plain', todo.title);
      event.dataTransfer.effectAllowed = 'move';
      useDrag.setState({ todo });
    },
    onDragOver(event) {
      const accepts = ordered && areSiblings(useDrag.getState().todo, todo);
      if (accepts) event.preventDefault();
      useDrag.setState({ over: accepts ? { id: todo.id, side: getDropSide(event) } : undefined });
    },
    onDrop(event) {
      event.preventDefault();
      const dragged = useDrag.getState().todo;
      if (dragged) reorderTodo(dragged, getDropSide(event), todo);
      finish();
    },
    onDragEnd: finish,
  };
}

/** A finger starts no drag and drop of the browser's, so a row's grip follows it here. */
export function dragByTouch(todo: Todo, start: PointerEvent<HTMLElement>): void {
  if (start.pointerType === 'mouse') return;
  start.stopPropagation();
  const scroller = start.currentTarget.closest('.scroller') as HTMLElement;
  const gesture = new AbortController();
  let { clientY } = start;

  const follow = (): void => {
    if (gesture.signal.aborted) return;
    const { top, bottom } = scroller.getBoundingClientRect();
    scroller.scrollTop += (Math.max(0, clientY - bottom + EDGE) - Math.max(0, top + EDGE - clientY)) / 4;
    updateDropTarget();
    requestAnimationFrame(follow);
  };
  const updateDropTarget = (): void => {
    const row = document.elementFromPoint(start.clientX, clientY)?.closest<HTMLElement>('.rows .row');
    const under = currentTodos().get(Number(row?.dataset.id));
    if (!row || !under) return;
    const side = getDropSide({ clientY, currentTarget: row });
    useDrag.setState({ over: areSiblings(todo, under) ? { id: under.id, side } : undefined });
  };
  const end = ({ type }: Event): void => {
    updateDropTarget();
    const { over } = useDrag.getState();
    const anchor = currentTodos().get(over?.id ?? 0);
    if (type === 'pointerup' && over && anchor) reorderTodo(todo, over.side, anchor);
    gesture.abort();
    finish();
  };

  useDrag.setState({ todo });
  preventFling(start.currentTarget, gesture.signal);
  addEventListener('pointermove', (moved) => ({ clientY } = moved), { signal: gesture.signal });
  for (const type of ['pointerup', 'pointercancel']) addEventListener(type, end, { signal: gesture.signal });
  follow();
}
