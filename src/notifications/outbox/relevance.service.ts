import { Injectable } from '@nestjs/common';
import { ListsService } from '../../lists/lists.service.js';
import { TodoReader } from '../../todos/querying/todo-reader.service.js';
import type { User } from '../../users/user.entity.js';
import type { Message } from './message.entity.js';

export const REMINDER_DUE = 'reminder.due';

/** Checks, just before a message is sent, that its recipient may still see it and still needs it. */
@Injectable()
export class RelevanceService {
  constructor(
    private readonly todos: TodoReader,
    private readonly lists: ListsService,
  ) {}

  /** Returns the reason not to send the message, or undefined if there is none. */
  async findCancelReason(recipient: User, { type, todoId, listId }: Message): Promise<string | undefined> {
    if (recipient.disabled) return 'The account is disabled.';
    if (todoId === null) return undefined;
    const todo = await this.todos.find(recipient, todoId);
    if (type === REMINDER_DUE && todo && (todo.completed || todo.deletedAt))
      return 'The todo has been completed or trashed.';
    // A member of the list still gets an event whose todo has since been moved away or deleted.
    const hasAccess =
      todo ?? (type !== REMINDER_DUE && listId !== null && (await this.lists.isMember(recipient.id, listId)));
    return hasAccess ? undefined : 'The todo is no longer yours to see.';
  }
}
