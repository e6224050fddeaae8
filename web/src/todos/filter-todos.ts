import type { Comment, Todo } from 'tickbox/client';
import { createTodoPredicate, type Filter } from '../../../src/shared/todo-filter';
import { currentClock } from '../dates';
import { groupBy } from '../grouping';
import { me } from '../session/current-user';
import { useReplica } from '../sync/replica';

/** The todos that `GET /todos` would give for this filter. */
export function filterTodos(todos: Iterable<Todo>, filter: Filter, comments: Iterable<Comment> = []): Todo[] {
  const lists = useReplica.getState().list;
  const commentsByTodo = groupBy(comments, ({ todoId }) => todoId);
  const matches = createTodoPredicate(filter, {
    ...currentClock(me().timeZone),
    isArchived: (listId) => lists.get(listId)?.archived ?? false,
    getComments: (todoId) => commentsByTodo.get(todoId) ?? [],
  });
  return [...todos].filter(matches);
}
