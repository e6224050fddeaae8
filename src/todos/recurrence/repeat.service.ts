import { Injectable } from '@nestjs/common';
import { now } from '../../common/time/instant.js';
import type { User } from '../../users/user.entity.js';
import type { Todo } from '../todo.entity.js';
import { TodosRepository } from '../todos.repository.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { nextDue, shiftedDue } from './series.js';

@Injectable()
export class RepeatService {
  constructor(
    private readonly todos: TodosRepository,
    private readonly writer: TodoWriter,
  ) {}

  /** Creates the todo that follows a completed one, with its subtasks unticked. Gives its id, if the series goes on. */
  async createNext(actor: User, todo: Todo): Promise<number | null> {
    const due = nextDue(todo, now());
    if (!due) return null;
    const next = await this.copy(actor, todo, { due, occurrence: (todo.occurrence ?? 1) + 1 });

    for (let copies = new Map([[todo.id, next.id]]); copies.size > 0;) {
      const parents = copies;
      copies = new Map();
      for (const subtask of await this.todos.subtasksOf(actor, [...parents.keys()])) {
        // Its own successor stands for it.
        if (subtask.nextId) continue;
        const shifted = shiftedDue(subtask, todo, due);
        const { id } = await this.copy(actor, subtask, {
          parentId: parents.get(subtask.parentId ?? 0),
          due: shifted,
          ...(subtask.recurrence && { seriesStart: shifted, occurrence: 1 }),
        });
        copies.set(subtask.id, id);
      }
    }
    return next.id;
  }

  private copy(actor: User, { id, version, ...fields }: Todo, changes: Partial<Todo>): Promise<Todo> {
    return this.writer.insert(actor.id, { ...fields, ...changes, completed: false });
  }
}
