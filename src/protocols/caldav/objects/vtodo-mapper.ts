import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable } from '@nestjs/common';
import { InvalidInput } from '../../../common/http/problem.js';
import { readFields } from '../../../common/mapping/field.js';
import { now } from '../../../common/time/instant.js';
import { UpdateTodoDto } from '../../../todos/dto/update-todo.dto.js';
import { startSeries } from '../../../todos/recurrence/series.js';
import { Todo } from '../../../todos/todo.entity.js';
import type { ParsedObject, VtodoFields } from '../vtodo/parsed-object.js';
import { findChangedKeys, matchUntilToDue, takeSnapshot, type TodoSnapshot } from '../vtodo/snapshot.js';

/** Maps a VTODO's fields to a todo's, with the same validation and profile as REST. */
@Injectable()
export class VtodoMapper {
  constructor(@InjectMapper() private readonly mapper: Mapper) {}

  toTodo({ completedAt, ...fields }: Partial<VtodoFields>): Partial<Todo> {
    const values = this.mapper.map(readFields(UpdateTodoDto, fields), UpdateTodoDto, Todo);
    // A phone's clock may be ahead.
    return completedAt && completedAt < now() ? { ...values, completedAt } : { ...values };
  }
}

/** The fields that a client has changed. Leaving out COMPLETED, TZID or the order is not a change. */
export function pickChangedFields(before: VtodoFields, after: VtodoFields): Partial<VtodoFields> {
  const names = [...findChangedKeys(before, after)].filter((name) => after[name] !== undefined);
  return Object.fromEntries(names.map((name) => [name, after[name]]));
}

/** The rule, unless REST would refuse it with this date. */
export function usableRule(schedule: Pick<Todo, 'due' | 'timeZone' | 'recurrence'>): string | null {
  try {
    startSeries(schedule);
    return schedule.recurrence;
  } catch (error) {
    if (error instanceof InvalidInput) return null;
    throw error;
  }
}

/** The todo's values at the time when this text is stored. Later changes are found by comparing with them. */
export function toBaseline(todo: Todo, { uid, parentUid, fields, rule }: ParsedObject): TodoSnapshot {
  const recurrence = matchUntilToDue(todo.recurrence ? fields.recurrence : rule, todo);
  return { ...takeSnapshot(todo, uid, parentUid), recurrence };
}
