import type { Todo } from '../../todos/todo.entity.js';
import type { NewMessage } from '../outbox/message.entity.js';

/** A short message to a person. It has the same parts on every type of channel. */
export interface Notice {
  /** Such as "Reminder". */
  heading: string;
  /** A todo's title or a list's name, not shortened. */
  text: string;
  /** The path of its link, relative to the site's URL. */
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
