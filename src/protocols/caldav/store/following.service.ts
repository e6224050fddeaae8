import { Injectable, type OnModuleInit } from '@nestjs/common';
import { idsOf } from '../../../common/database/ids.js';
import { Transactions } from '../../../common/database/transactions.js';
import { Events } from '../../../common/events/events.js';
import { Schedule } from '../../../common/events/schedule.js';
import { runsOf } from '../../../common/http/sized.js';
import { DAY, fromNow, HOUR } from '../../../common/time/instant.js';
import { MemberLeft } from '../../../lists/list.events.js';
import { Allowance } from '../../../todos/outline/allowance.js';
import {
  SeriesAdvancing,
  SeriesContinued,
  TodosChanged,
  TodosCopied,
  TodosDeleting,
} from '../../../todos/todo.events.js';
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
export class FollowingService implements OnModuleInit {
  constructor(
    private readonly entries: EntriesRepository,
    private readonly objects: ObjectsRepository,
    private readonly calendars: CalendarsRepository,
    private readonly naming: NamingService,
    private readonly nesting: NestingService,
    private readonly allowance: Allowance,
    private readonly transactions: Transactions,
    private readonly events: Events,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    const { events, objects } = this;
    events.on(TodosChanged, async ({ listId, ids, cameOrWent }) => cameOrWent && this.follow(listId, ids));
    events.on(TodosDeleting, async ({ ids }) => objects.noteDepartures(await this.entries.withIds(ids)));
    events.on(TodosCopied, ({ copyIds }) => this.copyTexts(copyIds, {}));
    events.on(SeriesContinued, ({ nextIds }) => this.copyTexts(nextIds, { inherited: true }));
    events.on(SeriesAdvancing, async ({ id, leftOut }) => {
      const days = await objects.daysOf(id);
      for (const day of [...days.leftOut, ...days.done]) leftOut.add(day);
    });
    events.on(MemberLeft, ({ listId, userId }) => this.calendars.delete(userId, listId));
    this.schedule.every(HOUR, 'forget the names of todos that are long gone', () =>
      this.transactions.inSteps(
        async (size) => (await objects.forgetDepartures(fromNow(-DEPARTURES_KEPT_FOR), size)) === size,
      ),
    );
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
