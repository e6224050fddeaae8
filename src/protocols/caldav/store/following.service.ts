import { Injectable, type OnModuleInit } from '@nestjs/common';
import { idsOf } from '../../../common/database/ids.js';
import { Transactions } from '../../../common/database/transactions.js';
import { fieldChanged } from '../../../common/events/entities-changed.js';
import { Events } from '../../../common/events/events.js';
import { Schedule } from '../../../common/events/schedule.js';
import { runsOf } from '../../../common/http/sized.js';
import { pushTo } from '../../../common/text/grouping.js';
import { DAY, fromNow, HOUR } from '../../../common/time/instant.js';
import { MemberLeft } from '../../../lists/list.events.js';
import { type TodoExtension, TodoExtensions } from '../../../todos/extensions/todo-extensions.js';
import { Allowance } from '../../../todos/outline/allowance.js';
import { TodosChanged } from '../../../todos/todo.events.js';
import { CalendarsRepository } from './calendars.repository.js';
import { EntriesRepository } from './entries.repository.js';
import { lastEditorOf, NamingService } from './naming.service.js';
import { NestingService } from './nesting.service.js';
import type { ObjectRow } from './object.entity.js';
import { ObjectsRepository } from './objects.repository.js';

/** Longer than the change log, so that no sync token outlives them. */
const DEPARTURES_KEPT_FOR = 31 * DAY;

/** Keeps what clients have written in step with changes from any side, in the transaction of the change. */
@Injectable()
export class FollowingService implements TodoExtension, OnModuleInit {
  constructor(
    private readonly entries: EntriesRepository,
    private readonly objects: ObjectsRepository,
    private readonly calendars: CalendarsRepository,
    private readonly naming: NamingService,
    private readonly nesting: NestingService,
    private readonly allowance: Allowance,
    private readonly transactions: Transactions,
    private readonly extensions: TodoExtensions,
    private readonly events: Events,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    const { events, objects } = this;
    this.extensions.register(this);
    events.on(TodosChanged, (event) => this.onTodosChanged(event));
    events.on(MemberLeft, ({ listId, userId }) => this.calendars.delete(userId, listId));
    this.schedule.every(HOUR, 'forget the names of todos that are long gone', () =>
      this.transactions.inSteps(
        async (size) => (await objects.forgetDepartures(fromNow(-DEPARTURES_KEPT_FOR), size)) === size,
      ),
    );
  }

  async findExcludedDays(todoId: number): Promise<string[]> {
    const days = await this.objects.daysOf(todoId);
    return [...days.leftOut, ...days.done];
  }

  private async onTodosChanged({ changes, trashCopies, nextOccurrences }: TodosChanged): Promise<void> {
    const moved = new Map<number, number[]>();
    const deleted: number[] = [];
    for (const change of changes) {
      const { before, after } = change;
      if (before && !after) deleted.push(before.id);
      if (!before || !after || !(fieldChanged(change, 'listId') || fieldChanged(change, 'deletedAt')))
        continue;
      for (const listId of new Set([before.listId, after.listId])) pushTo(moved, listId, after.id);
    }
    for (const [listId, ids] of moved) await this.follow(listId, ids);
    if (deleted.length > 0) await this.objects.noteDepartures(await this.entries.withIds(deleted));
    if (trashCopies.size > 0) await this.copyTexts(trashCopies, {});
    if (nextOccurrences.size > 0) await this.copyTexts(nextOccurrences, { inherited: true });
  }

  /** One that went to the trash needs no record: it is still in its list, with its name. */
  private async follow(listId: number, ids: number[]): Promise<void> {
    const entries = await this.entries.outsideTrashOf(listId, ids);
    const gone = entries.filter((entry) => entry.listId !== listId);
    await this.objects.noteDepartures(gone.map((entry) => ({ ...entry, listId })));

    const arrivals = entries.filter((entry) => entry.listId === listId);
    const admitted = await this.naming.admit(listId, arrivals);
    if (admitted[0])
      await this.nesting.gather(
        lastEditorOf(admitted[0]),
        listId,
        admitted.map(({ uid }) => uid),
      );
  }

  /** Each copy has a name and a UID of its own. */
  private async copyTexts(copyIds: Map<number, number>, changes: Partial<ObjectRow>): Promise<void> {
    const sizes = await this.objects.textSizes([...copyIds.keys()]);
    this.allowance.spend(
      0,
      sizes.reduce((sum, { bytes }) => sum + bytes, 0),
    );
    for (const run of runsOf(sizes)) {
      const copies = (await this.objects.of(idsOf(run))).map(
        ({ todoId, name, uid, version, alikeTags, ...kept }) => ({
          ...kept,
          ...changes,
          todoId: copyIds.get(todoId),
        }),
      );
      await this.objects.setAll(copies);
    }
  }
}
