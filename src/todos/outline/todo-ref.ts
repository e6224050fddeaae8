import type { Todo } from '../todo.entity.js';

export const REF_FIELDS = ['id', 'listId', 'parentId', 'assigneeId', 'deletedAt'] as const;

/** A todo's list, parent, assignee and trash state, without its text. Cheap enough to load by the thousand. */
export type TodoRef = Pick<Todo, (typeof REF_FIELDS)[number]>;
