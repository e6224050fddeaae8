import { getItems, useItems } from '../sync/preview';
import type { Todos } from '../todos/subtask-tree';

export function useTodos(): Todos {
  return useItems('todo');
}

/** `useTodos` for code outside a component. */
export function currentTodos(): Todos {
  return getItems('todo');
}
