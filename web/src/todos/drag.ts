import type { DragEvent, HTMLAttributes } from 'react';
import type { Todo } from 'tickbox/client';
import { create } from 'zustand';
import { move } from '../state/todo-actions';

export const useDrag = create<{ todo?: Todo; over?: { id: number; side: 'before' | 'after' } }>(() => ({}));

const finish = (): void => useDrag.setState({ todo: undefined, over: undefined });

function sideOf({ clientY, currentTarget }: DragEvent): 'before' | 'after' {
  const { top, height } = currentTarget.getBoundingClientRect();
  return clientY < top + height / 2 ? 'before' : 'after';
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
      const dragged = useDrag.getState().todo;
      const accepts = ordered && dragged?.parentId === todo.parentId && dragged.id !== todo.id;
      if (accepts) event.preventDefault();
      useDrag.setState({ over: accepts ? { id: todo.id, side: sideOf(event) } : undefined });
    },
    onDrop(event) {
      event.preventDefault();
      const dragged = useDrag.getState().todo;
      if (dragged) move(dragged, sideOf(event), todo);
      finish();
    },
    onDragEnd: finish,
  };
}
