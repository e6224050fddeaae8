import { Injectable } from '@nestjs/common';
import { OccurrenceService } from '../../../todos/recurrence/occurrence.service.js';
import { remainingRule } from '../../../todos/recurrence/series.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { TodosService } from '../../../todos/todos.service.js';
import type { User } from '../../../users/user.entity.js';
import { NamingService } from '../store/naming.service.js';
import { NestingService } from '../store/nesting.service.js';
import { ObjectsRepository } from '../store/objects.repository.js';
import { isResent, type OverridePlan, planOverrides } from '../vtodo/overrides.js';
import type { ParsedObject, VtodoFields } from '../vtodo/said.js';
import { normalizeRule } from '../vtodo/snapshot.js';
import { DuplicateOccurrenceService } from './duplicate-occurrence.service.js';
import { OverridesService } from './overrides.service.js';
import { pickChangedFields, toBaseline, usableRule, VtodoMapper } from './vtodo-mapper.js';

/** Makes a todo what a client's text says, and keeps the text. It works in the caller's transaction. */
@Injectable()
export class ObjectWriter {
  constructor(
    private readonly todos: TodosService,
    private readonly occurrences: OccurrenceService,
    private readonly objects: ObjectsRepository,
    private readonly naming: NamingService,
    private readonly nesting: NestingService,
    private readonly twins: DuplicateOccurrenceService,
    private readonly ticks: OverridesService,
    private readonly translator: VtodoMapper,
  ) {}

  async create(actor: User, listId: number, name: string, sent: ParsedObject): Promise<void> {
    const { fields, uid, parentUid } = sent;
    const recurrence = usableRule({ ...fields, timeZone: fields.timeZone ?? actor.timeZone });
    const made = await this.todos.create(actor, {
      ...this.translator.toTodo({ ...fields, recurrence }),
      listId,
    });
    await this.objects.set(made.id, { name, uid });
    const todo = parentUid ? await this.nesting.setParent(actor, made, parentUid) : made;
    await this.nesting.gather(actor, listId, [uid]);
    await this.keep(actor, todo, sent, planOverrides(sent, undefined, todo, []));
  }

  /** Changes only the fields whose properties differ from `before`, which is what the client was served. */
  async update(actor: User, current: Todo, before: ParsedObject, sent: ParsedObject): Promise<Todo> {
    const moved = before.parentUid !== sent.parentUid;
    const placed = moved ? await this.nesting.setParent(actor, current, sent.parentUid) : current;
    const { done, leftOut } = await this.objects.daysOf(placed.id);
    const resent = isResent(sent, placed, [...done, ...leftOut]);
    const { due, start, recurrence } = before.fields;
    const fields = resent ? { ...sent.fields, due, start, recurrence } : sent.fields;

    const todo = await this.change(
      actor,
      placed,
      pickChangedFields(before.fields, fields),
      fields.recurrence,
    );
    await this.keep(actor, todo, sent, planOverrides(sent, before, todo, done), resent);
    // Its successor began with the text from before this write.
    if (todo.nextId && !current.completed && todo.nextId !== current.nextId)
      await this.ticks.copyTextToNext(todo);
    return todo;
  }

  /** `rule` is the text's, changed or not. */
  private async change(
    actor: User,
    current: Todo,
    changes: Partial<VtodoFields>,
    rule: string | null,
  ): Promise<Todo> {
    // Tasks.org and Apple tick a recurring todo by moving it on to its next date.
    const advanced =
      changes.due && rule ? await this.occurrences.advance(actor, current.id, changes.due) : undefined;
    const todo = advanced ?? current;
    const values = this.translator.toTodo({ ...changes, recurrence: ruleAfter(todo, changes, rule) });

    const twin = changes.completed ? await this.twins.findCreatedByClient({ ...todo, ...values }) : undefined;
    if (twin) {
      // A client wrote it, so unticking must not take it back as if it were an untouched copy.
      await this.naming.keepAccepting(
        await this.naming.findAccepted(twin),
        await this.todos.update(actor, twin.id, {}),
      );
    }
    return this.todos.update(actor, todo.id, twin ? { ...values, nextId: twin.id } : values);
  }

  private async keep(
    actor: User,
    todo: Todo,
    sent: ParsedObject,
    ticks: OverridePlan,
    resent = false,
  ): Promise<void> {
    const { due, start } = sent.fields;
    await this.objects.set(todo.id, {
      text: ticks.text,
      baseline: { ...toBaseline(todo, sent), ...(resent && { due, start }) },
      inherited: resent,
      version: todo.version,
      leftOut: ticks.excludedDays,
    });
    await this.ticks.apply(actor, todo, sent, ticks);
  }
}

/** The rule to store, or nothing to keep the todo's, with its anchor and count. */
function ruleAfter(
  todo: Todo,
  changes: Partial<VtodoFields>,
  rule: string | null,
): string | null | undefined {
  const { due = todo.due, timeZone = todo.timeZone } = changes;
  const isSame = normalizeRule(rule) === normalizeRule(remainingRule(todo));
  if (due === todo.due && (changes.recurrence === undefined || isSame)) return undefined;
  // One that has a successor is served without its rule, so a text with none has not removed it.
  const recurrence = changes.recurrence === undefined ? (rule ?? todo.recurrence) : rule;
  return usableRule({ due, timeZone, recurrence });
}
