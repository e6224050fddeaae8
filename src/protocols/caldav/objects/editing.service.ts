import { Injectable } from '@nestjs/common';
import { OccurrenceService } from '../../../todos/recurrence/occurrence.service.js';
import { remainingRule } from '../../../todos/recurrence/series.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { TodosService } from '../../../todos/todos.service.js';
import type { User } from '../../../users/user.entity.js';
import { NamingService } from '../store/naming.service.js';
import { NestingService } from '../store/nesting.service.js';
import { ObjectsRepository } from '../store/objects.repository.js';
import { isResent, type Ticks, ticksIn } from '../vtodo/overrides.js';
import type { Fields, Said } from '../vtodo/said.js';
import { plainRule } from '../vtodo/shown.js';
import { TicksService } from './ticks.service.js';
import { baselineOf, changedFields, ruleIfUsable, Translator } from './translator.js';
import { TwinsService } from './twins.service.js';

/** Makes a todo what a client's text says, and keeps the text. It works in the caller's transaction. */
@Injectable()
export class EditingService {
  constructor(
    private readonly todos: TodosService,
    private readonly occurrences: OccurrenceService,
    private readonly objects: ObjectsRepository,
    private readonly naming: NamingService,
    private readonly nesting: NestingService,
    private readonly twins: TwinsService,
    private readonly ticks: TicksService,
    private readonly translator: Translator,
  ) {}

  async create(actor: User, listId: number, name: string, said: Said): Promise<void> {
    const { fields, uid, parentUid } = said;
    const recurrence = ruleIfUsable({ ...fields, timeZone: fields.timeZone ?? actor.timeZone });
    const made = await this.todos.create(actor, {
      ...this.translator.toTodo({ ...fields, recurrence }),
      listId,
    });
    await this.objects.set(made.id, { name, uid });
    const todo = parentUid ? await this.nesting.place(actor, made, parentUid) : made;
    await this.nesting.gather(actor, listId, [uid]);
    await this.keep(actor, todo, said, ticksIn(said, undefined, todo, []));
  }

  /** Changes only the fields whose properties differ from `before`, which is what the client was served. */
  async edit(actor: User, current: Todo, before: Said, said: Said): Promise<Todo> {
    const moved = before.parentUid !== said.parentUid;
    const placed = moved ? await this.nesting.place(actor, current, said.parentUid) : current;
    const { done, leftOut } = await this.objects.daysOf(placed.id);
    const resent = isResent(said, placed, [...done, ...leftOut]);
    const { due, start, recurrence } = before.fields;
    const fields = resent ? { ...said.fields, due, start, recurrence } : said.fields;

    const todo = await this.change(actor, placed, changedFields(before.fields, fields), fields.recurrence);
    await this.keep(actor, todo, said, ticksIn(said, before, todo, done), resent);
    // Its successor began with the text from before this write.
    if (todo.nextId && !current.completed && todo.nextId !== current.nextId) await this.ticks.handOn(todo);
    return todo;
  }

  /** `rule` is the text's, changed or not. */
  private async change(
    actor: User,
    current: Todo,
    changes: Partial<Fields>,
    rule: string | null,
  ): Promise<Todo> {
    // Tasks.org and Apple tick a recurring todo by moving it on to its next date.
    const advanced =
      changes.due && rule ? await this.occurrences.advance(actor, current.id, changes.due) : undefined;
    const todo = advanced ?? current;
    const values = this.translator.toTodo({ ...changes, recurrence: ruleAfter(todo, changes, rule) });

    const twin = changes.completed ? await this.twins.following({ ...todo, ...values }) : undefined;
    if (twin) {
      // A client wrote it, so unticking must not take it back as if it were an untouched copy.
      await this.naming.keepTags(await this.naming.tagsOf(twin), await this.todos.update(actor, twin.id, {}));
    }
    return this.todos.update(actor, todo.id, twin ? { ...values, nextId: twin.id } : values);
  }

  private async keep(actor: User, todo: Todo, said: Said, ticks: Ticks, resent = false): Promise<void> {
    const { due, start } = said.fields;
    await this.objects.set(todo.id, {
      text: ticks.text,
      baseline: { ...baselineOf(todo, said), ...(resent && { due, start }) },
      inherited: resent,
      version: todo.version,
      leftOut: ticks.leftOut,
    });
    await this.ticks.settle(actor, todo, said, ticks);
  }
}

/** The rule to store, or nothing to keep the todo's, with its anchor and count. */
function ruleAfter(todo: Todo, changes: Partial<Fields>, rule: string | null): string | null | undefined {
  const { due = todo.due, timeZone = todo.timeZone } = changes;
  const isSame = plainRule(rule) === plainRule(remainingRule(todo));
  if (due === todo.due && (changes.recurrence === undefined || isSame)) return undefined;
  // One that has a successor is served without its rule, so a text with none has not removed it.
  const recurrence = changes.recurrence === undefined ? (rule ?? todo.recurrence) : rule;
  return ruleIfUsable({ due, timeZone, recurrence });
}
