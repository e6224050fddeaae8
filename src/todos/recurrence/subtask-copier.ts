import type { TodoRef } from '../outline/todo-ref.js';
import type { Todo } from '../todo.entity.js';
import { shiftByDays } from './series.js';

/** Makes the copy of each subtask for its parent's next occurrence. Pass it parents before their subtasks. */
export class SubtaskCopier {
  /** The originals that were still open, and those of them that have a series of their own. */
  readonly open: TodoRef[] = [];
  readonly recurring: TodoRef[] = [];
  /** Those with a series of their own, and all below them. */
  private readonly independent = new Set<number | null>();

  constructor(
    private readonly next: Todo,
    private readonly days: number,
  ) {}

  copy(subtask: Todo): Partial<Todo> | undefined {
    const { id, listId, parentId, assigneeId, deletedAt, recurrence, completed, timeZone } = subtask;
    // It already has a next occurrence, which is copied in its place, or else its own series has ended.
    if (subtask.nextId || (recurrence && completed)) return undefined;
    const ref = { id, listId, parentId, assigneeId, deletedAt };
    if (!completed) this.open.push(ref);
    if (recurrence) this.recurring.push(ref);

    const { createdBy, updatedBy, createdAt, updatedAt } = this.next;
    const copy = {
      ...subtask,
      listId: this.next.listId,
      createdBy,
      updatedBy,
      createdAt,
      updatedAt,
      copiedBySeries: true,
    };
    if (recurrence || this.independent.has(parentId)) {
      this.independent.add(id);
      return copy;
    }
    const [due, start] = [subtask.due, subtask.start].map((moment) =>
      shiftByDays(moment, this.days, timeZone),
    );
    return { ...copy, due, start, completed: false, completedAt: null };
  }
}
