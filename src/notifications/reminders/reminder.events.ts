import type { Todo } from '../../todos/todo.entity.js';

/** The time of these reminders has come. Published in the transaction that marks them as sent. */
export class RemindersDue {
  constructor(readonly reminders: { userId: number; todo: Todo }[]) {}
}
