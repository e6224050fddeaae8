import type { Todo } from '../../todos/todo.entity.js';

/** The time of these reminders has come. Published in the transaction that marks them as sent. */
export class RemindersDue {
  constructor(readonly reminders: { userId: number; todo: Todo }[]) {}
}

/** A user has set or deleted a reminder on this todo. Published in that transaction. */
export class RemindersChanged {
  constructor(
    readonly userId: number,
    readonly todoId: number,
  ) {}
}
