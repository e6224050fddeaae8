import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Conflict } from '../../../common/http/problem.js';
import { dayIn, daysBetween } from '../../../common/time/calendar.js';
import type { Day } from '../../../common/time/rfc3339.js';
import { OccurrenceService } from '../../../todos/recurrence/occurrence.service.js';
import { shifted } from '../../../todos/recurrence/series.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { TodosService } from '../../../todos/todos.service.js';
import type { User } from '../../../users/user.entity.js';
import { EntriesRepository } from '../store/entries.repository.js';
import { identityFor } from '../store/identity.js';
import { NamingService } from '../store/naming.service.js';
import { ObjectsRepository } from '../store/objects.repository.js';
import { detached, type Ticks } from '../vtodo/overrides.js';
import { type Fields, type Said, saidIn } from '../vtodo/said.js';
import { baselineOf, changedFields, Translator } from './translator.js';

const MAX_DONE = 1000;
/** One skip passes over some hundreds of days that are left out. */
const MAX_SKIPS = 10;

/** Turns a series' completed overrides into completed todos. It works in the caller's transaction. */
@Injectable()
export class TicksService {
  constructor(
    private readonly todos: TodosService,
    private readonly occurrences: OccurrenceService,
    private readonly entries: EntriesRepository,
    private readonly objects: ObjectsRepository,
    private readonly naming: NamingService,
    private readonly translator: Translator,
  ) {}

  /** The series' text has been stored, without those overrides. */
  async settle(actor: User, series: Todo, said: Said, { fresh, leftOut }: Ticks): Promise<void> {
    let todo = await this.pastLeftOut(actor, series, leftOut);
    for (const tick of fresh) {
      const single = await saidIn(detached(said.calendar, tick.part), actor.timeZone);
      const ownDue = tick.part.lines('due').length > 0 ? single.fields.due : null;
      const { done } = await this.objects.daysOf(todo.id);
      await this.objects.set(todo.id, { done: [...done, tick.day].slice(-MAX_DONE) });
      if (isOn(todo, tick.day)) {
        todo = await this.complete(actor, todo, single, ownDue, said.fields);
      } else {
        await this.addCompleted(actor, todo, single, ownDue ?? dueOn(todo, tick.day));
      }
    }
  }

  /** Gives a todo's stored text to its new successor, unless that has one of its own or has been edited. */
  async handOn({ id, nextId }: Todo): Promise<void> {
    const [[next], [row]] = [await this.entries.withIds([nextId ?? 0]), await this.objects.of([id])];
    if (next?.version !== 1 || !row) return;
    await this.objects.set(next.id, {
      text: row.text,
      baseline: row.baseline,
      leftOut: row.leftOut,
      inherited: true,
    });
  }

  /** A client that deletes this one occurrence adds an EXDATE for it. */
  private async pastLeftOut(actor: User, series: Todo, leftOut: Day[]): Promise<Todo> {
    let todo = series;
    for (let skips = 0; skips < MAX_SKIPS && leftOut.some((day) => isOn(todo, day)); skips++) {
      try {
        todo = await this.occurrences.skip(actor, todo.id);
      } catch (error) {
        if (error instanceof Conflict) break;
        throw error;
      }
    }
    return todo;
  }

  /** Gives the todo that now has the series' name: the successor, if there is one. */
  private async complete(
    actor: User,
    open: Todo,
    single: Said,
    due: string | null,
    series: Fields,
  ): Promise<Todo> {
    const { completedAt, title, notes, priority, labels } = single.fields;
    if (due && due !== open.due) await this.occurrences.postpone(actor, open.id, { due });
    await this.todos.update(actor, open.id, this.translator.toTodo({ completed: true, completedAt }));
    // Only now, so that the successor does not inherit what was said of this occurrence alone.
    const own = changedFields(series, { ...series, title, notes, priority, labels });
    const todo = await this.todos.update(actor, open.id, this.translator.toTodo(own));
    await this.keep(todo, single);

    const [entry] = await this.entries.withIds([todo.id]);
    const [next] = await this.entries.withIds(todo.nextId ? [todo.nextId] : []);
    if (!entry || next?.listId !== entry.listId || next.deletedAt) return todo;
    await this.naming.rename(actor, entry, identityFor(randomUUID()));
    await this.naming.rename(actor, next, entry);
    return open.nextId === next.id ? this.todos.update(actor, next.id, {}) : this.todos.get(actor, next.id);
  }

  private async addCompleted(
    actor: User,
    { listId, parentId, timeZone }: Todo,
    single: Said,
    due: string,
  ): Promise<void> {
    const start = due === single.fields.due ? single.fields.start : null;
    const values = this.translator.toTodo({ ...single.fields, completed: true, due, start, timeZone });
    await this.keep(await this.todos.create(actor, { ...values, listId, parentId }), single);
  }

  private keep(todo: Todo, single: Said): Promise<void> {
    const { due, start, completed } = single.fields;
    const baseline = { ...baselineOf(todo, single), due, start, completed };
    return this.objects.set(todo.id, {
      text: single.calendar.toString(),
      baseline,
      version: todo.version,
      inherited: false,
    });
  }
}

function isOn({ due, seriesDue, timeZone, completed, recurrence }: Todo, day: Day): boolean {
  return (
    !completed &&
    recurrence !== null &&
    [due, seriesDue].some((moment) => moment && dayIn(moment, timeZone) === day)
  );
}

/** That day, at the todo's time. */
function dueOn({ due, timeZone }: Todo, day: Day): string {
  const moment = due && shifted(due, daysBetween(dayIn(due, timeZone), day), timeZone);
  return moment ?? day;
}
