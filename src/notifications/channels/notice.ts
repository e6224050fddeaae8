import type { Todo } from '../../todos/todo.entity.js';
import type { NewMessage } from '../outbox/message.entity.js';

/** What a person is told, on any channel. */
export interface Notice {
  /** Such as "Reminder". */
  heading: string;
  /** A todo's title or a list's name, whole. */
  text: string;
  /** What follows the site's address in its link. */
  path: string;
}

export function createNoticeMessage(
  type: string,
  notice: Notice,
  todo?: Pick<Todo, 'id' | 'listId'>,
): NewMessage {
  return { type, todoId: todo?.id ?? null, listId: todo?.listId ?? null, body: JSON.stringify(notice) };
}

export function createTodoNotice(heading: string, { id, title }: Todo): Notice {
  return { heading, text: title, path: `/#/todos/${id}` };
}
