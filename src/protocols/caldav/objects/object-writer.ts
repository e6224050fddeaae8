import { Injectable } from '@nestjs/common';
import { Todo } from '../../../todos/todo.entity.js';
import { User } from '../../../users/user.entity.js';
import type { Entry } from '../store/entries.repository.js';
import { NestingService } from '../store/nesting.service.js';
import { ObjectsRepository } from '../store/objects.repository.js';
import { isResent, type OverridePlan, planOverrides } from '../vtodo/overrides.js';
import type { ParsedObject } from '../vtodo/parsed-object.js';
import { fromServedText } from '../vtodo/served-text.js';
import { FieldWriter } from './field-writer.js';
import { ObjectReader, parseRendered, type RenderedObject } from './object-reader.js';
import { OverridesService } from './overrides.service.js';
import { toBaseline } from './vtodo-mapper.js';

/** Applies a client's text to a todo, and stores the text beside it. Call it in a transaction. */
@Injectable()
export class ObjectWriter {
  constructor(
    private readonly fields: FieldWriter,
    private readonly objects: ObjectsRepository,
    private readonly reader: ObjectReader,
    private readonly nesting: NestingService,
    private readonly overrides: OverridesService,
  ) {}

  async create(actor: User, listId: number, name: string, received: ParsedObject): Promise<void> {
    const sent = await fromServedText(received, undefined, actor.timeZone);
    const { uid, parentUid, fingerprint } = sent;
    const created = await this.fields.create(actor, listId, sent.fields);
    await this.objects.set(created.id, { name, uid, fingerprint });
    const todo = parentUid ? await this.nesting.setParent(actor, created, parentUid) : created;
    await this.nesting.attachWaitingSubtasks(actor, listId, [uid]);
    await this.storeText(actor, todo, sent, planOverrides(sent, undefined, todo, []));
  }

  /** Changes only what differs from `before`, which is the text that a GET would give now. */
  async update(actor: User, current: Todo, before: ParsedObject, received: ParsedObject): Promise<Todo> {
    const sent = await fromServedText(received, before, actor.timeZone);
    const hasNewParent = before.parentUid !== sent.parentUid;
    const nested = hasNewParent ? await this.nesting.setParent(actor, current, sent.parentUid) : current;
    const { completedDays, excludedDays } = await this.objects.findSeriesDays(nested.id);
    const resent = isResent(sent, nested, [...completedDays, ...excludedDays]);
    const { due, start, recurrence } = before.fields;
    const fields = resent ? { ...sent.fields, due, start, recurrence } : sent.fields;

    const todo = await this.fields.update(actor, nested, before.fields, fields);
    const plan = planOverrides(sent, before, todo, completedDays);
    await this.storeText(actor, todo, sent, plan, { resent, hadNext: current.nextId !== null && !sent.rule });
    // The next occurrence was created with a copy of the text from before this write.
    if (todo.nextId && !current.completed && todo.nextId !== current.nextId)
      await this.overrides.copyTextToNext(todo);
    return todo;
  }

  /** The same as `update`, for a caller that has not read the todo. */
  async readAndUpdate(actor: User, entry: Entry, sent: ParsedObject): Promise<Todo> {
    const stored = (await this.reader.read(actor, entry)) as RenderedObject;
    return this.update(actor, stored.content.todo, await parseRendered(stored, actor), sent);
  }

  private async storeText(
    actor: User,
    todo: Todo,
    sent: ParsedObject,
    plan: OverridePlan,
    { resent = false, hadNext = false } = {},
  ): Promise<void> {
    const { due, start } = sent.fields;
    await this.objects.set(todo.id, {
      text: plan.text,
      baseline: { ...toBaseline(todo, sent), ...(resent && { due, start }) },
      inherited: resent,
      version: todo.version,
      excludedDays: plan.excludedDays,
      // A todo that has a next occurrence is served without its rule, so a text with no rule has not removed it.
      ...(!hadNext && { clientRule: todo.recurrence ? null : sent.rule }),
    });
    await this.overrides.apply(actor, todo, sent, plan);
  }
}
