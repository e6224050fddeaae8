import { EntitiesChanged, type RowChange } from '../common/events/entities-changed.js';
import type { TodoRef } from './outline/todo-ref.js';
import type { Todo } from './todo.entity.js';

/** A write to one todo gives all its fields. A write to many gives their TodoRef, and the fields that it sets. */
export type TodoState = TodoRef & Partial<Todo>;

export interface TodoChange extends RowChange<TodoState> {
  /** For a new todo that is a copy, the id of its original. */
  copiedFrom?: number;
}

/** Published by TodoWriter for every write. Going to the trash is a change of `deletedAt`. */
export class TodosChanged extends EntitiesChanged<TodoState, TodoChange> {
  /** The next occurrences of a recurring todo and of its subtasks, by the ids of the originals. */
  get nextOccurrences(): Map<number, number> {
    return this.findCopies((copy) => !copy.deletedAt);
  }

  /** The copies that stay in a list's trash when an editor moves todos out of it, by the ids of the originals. */
  get trashCopies(): Map<number, number> {
    return this.findCopies((copy) => Boolean(copy.deletedAt));
  }

  private findCopies(isWanted: (copy: TodoState) => boolean): Map<number, number> {
    const copyIds = new Map<number, number>();
    for (const { copiedFrom, after } of this.changes) {
      if (copiedFrom && after && isWanted(after)) copyIds.set(copiedFrom, after.id);
    }
    return copyIds;
  }
}
