import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../../../common/database/transactions.js';
import { Events } from '../../../common/events/events.js';
import { Schedule } from '../../../common/events/schedule.js';
import { DAY, fromNow, HOUR } from '../../../common/time/instant.js';
import { MemberLeft } from '../../../lists/list.events.js';
import { CalendarsRepository } from './calendars.repository.js';
import { ObjectsRepository } from './objects.repository.js';

/** This is longer than the change log is kept, so no valid sync token needs an older one. */
const TOMBSTONES_KEPT_FOR = 31 * DAY;

/** Deletes the CalDAV rows that no client can ask for any more. */
@Injectable()
export class CleanupService implements OnModuleInit {
  constructor(
    private readonly objects: ObjectsRepository,
    private readonly calendars: CalendarsRepository,
    private readonly transactions: Transactions,
    private readonly events: Events,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    this.events.on(MemberLeft, ({ listId, userId }) => this.calendars.delete(userId, listId));
    this.schedule.every(HOUR, 'delete old CalDAV tombstones', () => this.deleteOldTombstones());
  }

  private deleteOldTombstones(): Promise<void> {
    const cutoff = fromNow(-TOMBSTONES_KEPT_FOR);
    return this.transactions.inSteps(
      async (size) => (await this.objects.deleteTombstones(cutoff, size)) === size,
    );
  }
}
