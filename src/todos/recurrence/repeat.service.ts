import { Injectable } from '@nestjs/common';
import { now } from '../../common/time/instant.js';
import type { User } from '../../users/user.entity.js';
import { SubtreeService } from '../outline/subtree.service.js';
import type { Todo } from '../todo.entity.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { nextDue, shiftedDue } from './series.js';

@Injectable()
export class RepeatService {
  constructor(
    private readonly subtree: SubtreeService,
    private readonly writer: TodoWriter,
  ) {}

  /** Creates the todo that follows a completed one, with its subtasks unticked. Gives its id, if the series goes on. */
  async createNext(actor: User, todo: Todo): Promise<number | null> {
    const due = nextDue(todo, now());
    if (!due) return null;
    const levels = await this.subtree.below(todo.id, 'live');
    const { id, version, ...fields } = todo;
    const next = await this.writer.insert(actor.id, {
      ...fields,
      due,
      occurrence: (todo.occurrence ?? 1) + 1,
      completed: false,
    });
    const { createdBy, updatedBy, createdAt, updatedAt } = next;
    const fresh = { completed: false, completedAt: null, createdBy, updatedBy, createdAt, updatedAt };
    await this.subtree.copy(levels, next.listId, new Map([[id, next.id]]), (subtask) => {
      // Its own successor stands for it.
      if (subtask.nextId) return undefined;
      const shifted = shiftedDue(subtask, todo, due);
      return {
        ...subtask,
        ...fresh,
        due: shifted,
        ...(subtask.recurrence && { seriesStart: shifted, occurrence: 1 }),
      };
    });
    return next.id;
  }
}
