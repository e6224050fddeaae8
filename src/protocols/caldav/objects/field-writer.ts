import { Injectable } from '@nestjs/common';
import { OccurrenceService } from '../../../todos/recurrence/occurrence.service.js';
import { remainingRule } from '../../../todos/recurrence/series.js';
import { Todo } from '../../../todos/todo.entity.js';
import { TodosService } from '../../../todos/todos.service.js';
import { User } from '../../../users/user.entity.js';
import { NamingService } from '../store/naming.service.js';
import type { VtodoFields } from '../vtodo/parsed-object.js';
import { matchUntilToDue, normalizeRule } from '../vtodo/snapshot.js';
import { DuplicateOccurrenceService } from './duplicate-occurrence.service.js';
import { pickChangedFields, usableRule, VtodoMapper } from './vtodo-mapper.js';

/** Writes a VTODO's fields to a todo. It recognises the ways in which clients complete a recurring one. */
@Injectable()
export class FieldWriter {
  constructor(
    private readonly todos: TodosService,
    private readonly occurrences: OccurrenceService,
    private readonly duplicates: DuplicateOccurrenceService,
    private readonly naming: NamingService,
    private readonly mapper: VtodoMapper,
  ) {}

  create(actor: User, listId: number, fields: VtodoFields): Promise<Todo> {
    const recurrence = usableRule({ ...fields, timeZone: fields.timeZone ?? actor.timeZone });
    return this.todos.create(actor, { ...this.mapper.toTodo({ ...fields, recurrence }), listId });
  }

  /** Changes only the fields in which `sent` differs from `before`. */
  async update(actor: User, current: Todo, before: VtodoFields, sent: VtodoFields): Promise<Todo> {
    const changes = pickChangedFields(before, sent);
    // Tasks.org and Apple complete a recurring todo by moving it to its next date.
    const advanced =
      changes.due && sent.recurrence
        ? await this.occurrences.advance(actor, current.id, changes.due)
        : undefined;
    const todo = advanced ?? current;
    const values = this.mapper.toTodo({ ...changes, recurrence: chooseRule(todo, changes, sent.recurrence) });

    const next = changes.completed && (await this.duplicates.findCreatedByClient({ ...todo, ...values }));
    if (!next) return this.todos.update(actor, todo.id, values);
    // Reopening a todo deletes its next occurrence if that was never edited. A new version protects the client's.
    const etags = await this.naming.findValidEtags(next);
    await this.naming.keepEtagsValid(etags, await this.todos.update(actor, next.id, {}));
    return this.todos.update(actor, todo.id, { ...values, nextId: next.id });
  }
}

/** The rule to store. Undefined keeps the todo's own rule, with its first date and its count. */
function chooseRule(
  todo: Todo,
  changes: Partial<VtodoFields>,
  sentRule: string | null,
): string | null | undefined {
  const { due = todo.due, timeZone = todo.timeZone } = changes;
  const ownRule = remainingRule(todo);
  const isSame =
    normalizeRule(matchUntilToDue(sentRule, todo)) === normalizeRule(matchUntilToDue(ownRule, todo));
  if (due === todo.due && (changes.recurrence === undefined || isSame)) return undefined;
  // A todo that has a next occurrence is served without its rule, so a text with no rule has not removed it.
  const recurrence = changes.recurrence === undefined ? (sentRule ?? todo.recurrence) : sentRule;
  const isOwnRespelled = isSame && ownRule?.includes('UNTIL=');
  return usableRule({ due, timeZone, recurrence: isOwnRespelled ? ownRule : recurrence });
}
