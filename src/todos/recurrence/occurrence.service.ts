import { Injectable } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import type { ExpectedVersions } from '../../common/http/preconditions.js';
import { Conflict } from '../../common/http/problem.js';
import { now } from '../../common/time/instant.js';
import { dayIn } from '../../shared/calendar.js';
import type { User } from '../../users/user.entity.js';
import { SubtreeService } from '../outline/subtree.service.js';
import type { Todo } from '../todo.entity.js';
import { TodosService } from '../todos.service.js';
import { TodoWriter } from '../writing/todo-writer.js';
import type { Postponement } from './postponement.js';
import { RepeatService } from './repeat.service.js';
import { daysToNext, occurrenceFrom, shiftByDays } from './series.js';

/** Changes the date of a recurring todo without completing it. */
@Injectable()
export class OccurrenceService {
  constructor(
    private readonly service: TodosService,
    private readonly repeat: RepeatService,

    private readonly subtree: SubtreeService,
    private readonly writer: TodoWriter,
    private readonly transactions: Transactions,
  ) {}

  /** Moves the todo to the next date of its series. */
  skip(actor: User, id: number, expected?: ExpectedVersions): Promise<Todo> {
    return this.transactions.run(async () => {
      const todo = await this.getOpen(actor, id, expected, 'skipped');
      if (!todo.recurrence || !todo.due)
        throw new Conflict('not_recurring', 'This todo does not repeat, so it has no next date to skip to.');
      // As if it were done on time, or today if that has passed.
      const next = await this.repeat.findNext(todo, todo.due > now() ? todo.due : now());
      if (!next || todo.nextId)
        throw new Conflict(
          'series_ended',
          'No later date of the series is left for this todo. Complete or delete it.',
        );
      const days = daysToNext(todo, next);
      await this.shiftSubtasks(actor, id, days);
      return this.writer.update(actor.id, todo, {
        ...next,
        seriesDue: null,
        start: shiftByDays(todo.start, days, todo.timeZone),
      });
    }, actor);
  }

  /** The series keeps its anchor, count and time of day. A todo that does not repeat just gets the date. */
  postpone(actor: User, id: number, { due }: Postponement, expected?: ExpectedVersions): Promise<Todo> {
    return this.transactions.run(async () => {
      const todo = await this.getOpen(actor, id, expected, 'postponed');
      const own = todo.recurrence ? (todo.seriesDue ?? todo.due) : null;
      return this.writer.update(actor.id, todo, { due, seriesDue: own === due ? null : own });
    }, actor);
  }

  /**
   * Moves the todo to a later date of its series. If `due` is not such a date, nothing changes and nothing is
   * returned.
   */
  advance(actor: User, id: number, due: string): Promise<Todo | undefined> {
    return this.transactions.run(async () => {
      const todo = await this.service.getEditable(actor, id);
      const later = occurrenceFrom(todo, dayIn(due, todo.timeZone));
      return later?.due === due
        ? this.writer.update(actor.id, todo, { ...later, seriesDue: null })
        : undefined;
    }, actor);
  }

  private async getOpen(actor: User, id: number, expected: ExpectedVersions, done: string): Promise<Todo> {
    const todo = await this.service.getEditable(actor, id, expected);
    if (todo.completed) throw new Conflict('completed', `This todo is completed, so it cannot be ${done}.`);
    return todo;
  }

  /** A subtask that has its own recurrence keeps its dates, and so do its subtasks. */
  private async shiftSubtasks(actor: User, id: number, days: number): Promise<void> {
    const moving = new Set<number | null>([id]);
    for await (const subtask of this.subtree.readTodos(await this.subtree.getLevels(id, 'live'))) {
      if (subtask.recurrence || !moving.has(subtask.parentId)) continue;
      moving.add(subtask.id);
      const [due = null, start = null] = [subtask.due, subtask.start].map((moment) =>
        shiftByDays(moment, days, subtask.timeZone),
      );
      if (due ?? start) await this.writer.update(actor.id, subtask, { due, start });
    }
  }
}
