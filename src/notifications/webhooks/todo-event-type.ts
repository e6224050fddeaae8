import type { TodoChange } from '../../todos/todo.events.js';
import type { EventType } from './webhook.entity.js';

/** Returns the webhook event for a change. Changes inside the trash have none, and a restore is an update. */
export function getTodoEventType({ before, after }: TodoChange): EventType | undefined {
  const wasLive = before !== undefined && !before.deletedAt;
  if (!after || after.deletedAt) return wasLive ? 'todo.deleted' : undefined;
  if (!before) return 'todo.created';
  return after.completed && !before.completed ? 'todo.completed' : 'todo.updated';
}
