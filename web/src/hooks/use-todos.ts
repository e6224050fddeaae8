import { useMemo } from 'react';
import type { Todo } from 'tickbox/client';
import { useNavigation } from '../state/navigation';
import { useTodos } from '../state/todos';
import { useReplica } from '../sync/replica';
import { realId } from '../sync/temporary-ids';
import type { Todos } from '../todos/subtask-tree';

/** The todos outside archived lists, and those of the list that is named. */
export function useActiveTodos(todos: Todos, listId?: number): Todo[] {
  const lists = useReplica((replica) => replica.list);
  return useMemo(
    () => [...todos.values()].filter((todo) => todo.listId === listId || !lists.get(todo.listId)?.archived),
    [todos, lists, listId],
  );
}

/** The todos that the open dialog acts on. */
export function useDialogTodos(): Todo[] {
  const todos = useTodos();
  return useNavigation((navigation) => navigation.targets).flatMap((id) => todos.get(realId(id)) ?? []);
}
