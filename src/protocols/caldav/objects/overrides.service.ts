import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { isUnedited } from '../../../common/database/versions.js';
import { Conflict } from '../../../common/http/problem.js';
import type { Day } from '../../../common/time/rfc3339.js';
import { dayIn, daysBetween } from '../../../shared/calendar.js';
import { OccurrenceService } from '../../../todos/recurrence/occurrence.service.js';
import { shiftByDays } from '../../../todos/recurrence/series.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { TodosService } from '../../../todos/todos.service.js';
import type { User } from '../../../users/user.entity.js';
import { EntriesRepository } from '../store/entries.repository.js';
import { identityFor } from '../store/identity.js';
import { NamingService } from '../store/naming.service.js';
import { ObjectsRepository } from '../store/objects.repository.js';
import { type Component, parseCalendar } from '../vtodo/components.js';
import { detachOverride, mergeOverride, type OverridePlan, readOwnDue } from '../vtodo/overrides.js';
import { type ParsedObject, parseObject, type VtodoFields } from '../vtodo/parsed-object.js';
import { pickChangedFields, toBaseline, VtodoMapper } from './vtodo-mapper.js';

const MAX_DONE_DAYS = 1000;
/** One skip already passes some hundreds of excluded days. */
const MAX_SKIPS = 10;

/**
 * An override is a VTODO with a RECURRENCE-ID, which stands for one date of a series. One for the open date completes or
 * edits that todo, and any other becomes a todo of its own. Call it in a transaction.
 */
@Injectable()
export class OverridesService {
  constructor(
    private readonly todos: TodosService,
    private readonly occurrences: OccurrenceService,
    private readonly entries: EntriesRepository,
    private readonly objects: ObjectsRepository,
    private readonly naming: NamingService,
    private readonly mapper: VtodoMapper,
  ) {}

  /** Call it after the plan's text has been stored. */
  async apply(
    actor: User,
    series: Todo,
    sent: ParsedObject,
    { pending, excludedDays }: OverridePlan,
  ): Promise<void> {
    let todo = await this.skipExcludedDays(actor, series, excludedDays);
    for (const override of pending) {
      const occurrence = await parseObject(detachOverride(sent.calendar, override.component), actor.timeZone);
      const ownDue = readOwnDue(override.component, occurrence.fields, sent.fields);
      if (!override.completed && isOpenOn(todo, override.day)) {
        todo = await this.editCurrent(actor, todo, occurrence.fields, ownDue, sent.fields);
        await this.mergeIntoText(todo, override.component);
        continue;
      }
      const { completedDays } = await this.objects.findSeriesDays(todo.id);
      await this.objects.set(todo.id, {
        completedDays: [...completedDays, override.day].slice(-MAX_DONE_DAYS),
      });
      if (isOpenOn(todo, override.day)) {
        todo = await this.completeCurrent(actor, todo, occurrence, ownDue, sent.fields);
      } else {
        await this.createDetached(actor, todo, occurrence, ownDue ?? moveDueToDay(todo, override.day));
      }
    }
  }

  /** Copies a todo's stored text to its next occurrence, unless that has been edited. */
  async copyTextToNext({ id, nextId }: Todo): Promise<void> {
    const [[next], [row]] = [
      await this.entries.findByIds([nextId ?? 0]),
      await this.objects.findByTodoIds([id]),
    ];
    if (!next || !isUnedited(next.version) || !row) return;
    await this.objects.set(next.id, {
      text: row.text,
      baseline: row.baseline,
      excludedDays: row.excludedDays,
      inherited: true,
    });
  }

  /** A client that deletes this one occurrence adds an EXDATE for it. */
  private async skipExcludedDays(actor: User, series: Todo, excludedDays: Day[]): Promise<Todo> {
    let todo = series;
    for (let skips = 0; skips < MAX_SKIPS && excludedDays.some((day) => isOpenOn(todo, day)); skips++) {
      try {
        todo = await this.occurrences.skip(actor, todo.id);
      } catch (error) {
        if (error instanceof Conflict) break;
        throw error;
      }
    }
    return todo;
  }

  /** A new due date is a postponement, so the series keeps its dates. A start cannot be postponed. */
  private async editCurrent(
    actor: User,
    open: Todo,
    occurrence: VtodoFields,
    due: string | null,
    series: VtodoFields,
  ): Promise<Todo> {
    const { title, notes, priority, labels } = occurrence;
    const start = due === series.due && series.start ? occurrence.start : series.start;
    if (due && due !== open.due) await this.occurrences.postpone(actor, open.id, { due });
    const own = pickChangedFields(series, { ...series, title, notes, priority, labels, start });
    return this.todos.update(actor, open.id, this.mapper.toTodo(own));
  }

  private async mergeIntoText({ id }: Todo, override: Component): Promise<void> {
    const [row] = await this.objects.findByTodoIds([id]);
    if (!row?.text) return;
    const calendar = await parseCalendar(row.text);
    mergeOverride(calendar, override);
    await this.objects.set(id, { text: calendar.toString() });
  }

  /** Completes the open todo. Its next occurrence, if any, takes over its name and UID. Returns the todo that has them. */
  private async completeCurrent(
    actor: User,
    open: Todo,
    occurrence: ParsedObject,
    due: string | null,
    series: VtodoFields,
  ): Promise<Todo> {
    const { completedAt, title, notes, priority, labels } = occurrence.fields;
    if (due && due !== open.due) await this.occurrences.postpone(actor, open.id, { due });
    await this.todos.update(actor, open.id, this.mapper.toTodo({ completed: true, completedAt }));
    // These are set after completing, so that the next occurrence does not inherit what belongs to this date alone.
    const own = pickChangedFields(series, { ...series, title, notes, priority, labels });
    const todo = await this.todos.update(actor, open.id, this.mapper.toTodo(own));
    await this.storeText(todo, occurrence);

    const [entry] = await this.entries.findByIds([todo.id]);
    const [next] = await this.entries.findByIds(todo.nextId ? [todo.nextId] : []);
    if (!entry || next?.listId !== entry.listId || next.deletedAt) return todo;
    await this.naming.rename(actor, entry, identityFor(randomUUID()));
    await this.naming.rename(actor, next, entry);
    return open.nextId === next.id ? this.todos.update(actor, next.id, {}) : this.todos.get(actor, next.id);
  }

  private async createDetached(
    actor: User,
    { listId, parentId, timeZone }: Todo,
    occurrence: ParsedObject,
    due: string,
  ): Promise<void> {
    const start = due === occurrence.fields.due ? occurrence.fields.start : null;
    const values = this.mapper.toTodo({ ...occurrence.fields, due, start, timeZone });
    await this.storeText(await this.todos.create(actor, { ...values, listId, parentId }), occurrence);
  }

  private storeText(todo: Todo, occurrence: ParsedObject): Promise<void> {
    const { due, start, completed } = occurrence.fields;
    const baseline = { ...toBaseline(todo, occurrence), due, start, completed };
    return this.objects.set(todo.id, {
      text: occurrence.calendar.toString(),
      baseline,
      version: todo.version,
      inherited: false,
    });
  }
}

function isOpenOn({ due, seriesDue, timeZone, completed, recurrence }: Todo, day: Day): boolean {
  return (
    !completed &&
    recurrence !== null &&
    [due, seriesDue].some((moment) => moment && dayIn(moment, timeZone) === day)
  );
}

/** That day, at the todo's time. */
function moveDueToDay({ due, timeZone }: Todo, day: Day): string {
  const moment = due && shiftByDays(due, daysBetween(dayIn(due, timeZone), day), timeZone);
  return moment ?? day;
}
