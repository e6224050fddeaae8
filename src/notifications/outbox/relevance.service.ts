import { Injectable } from '@nestjs/common';
import { ListsService } from '../../lists/lists.service.js';
import { TodoReader } from '../../todos/querying/todo-reader.service.js';
import type { User } from '../../users/user.entity.js';
import type { Message } from './message.entity.js';

export const REMINDER_DUE = 'reminder.due';

/** Checks, as a message is sent, that it is still its recipient's to hear. */
@Injectable()
export class RelevanceService {
  constructor(
    private readonly todos: TodoReader,
    private readonly lists: ListsService,
  ) {}

  /** Why it must not be sent, if so. */
  async findCancelReason(recipient: User, { type, todoId, listId }: Message): Promise<string | undefined> {
    if (todoId === null) return undefined;
    const todo = await this.todos.find(recipient, todoId);
    if (type === REMINDER_DUE && todo && (todo.completed || todo.deletedAt))
      return 'The todo has been completed or trashed.';
    // An event stays theirs if its todo has since left the list, or is gone.
    const hasAccess =
      todo ?? (type !== REMINDER_DUE && listId !== null && (await this.lists.isMember(recipient.id, listId)));
    return hasAccess ? undefined : 'The todo is no longer yours to see.';
  }
}
