import { Injectable } from '@nestjs/common';
import { Transactions } from '../../../common/database/transactions.js';
import { User } from '../../../users/user.entity.js';
import type { Calendar } from '../calendars/calendars.service.js';
import { NestingService } from '../store/nesting.service.js';
import type { Conditions } from './conditions.js';
import { MovedCopyFinder } from './moved-copy-finder.js';
import { MovedCopyMerger } from './moved-copy-merger.js';
import { ObjectMover } from './object-mover.js';
import { WritePreconditions } from './write-preconditions.js';

/** DELETE. It deletes one todo. Clients delete the subtasks themselves, so those are left at the top level. */
@Injectable()
export class DeleteService {
  constructor(
    private readonly preconditions: WritePreconditions,
    private readonly nesting: NestingService,
    private readonly mover: ObjectMover,
    private readonly copyFinder: MovedCopyFinder,
    private readonly copyMerger: MovedCopyMerger,
    private readonly transactions: Transactions,
  ) {}

  async delete(actor: User, calendar: Calendar, name: string, conditions: Conditions): Promise<void> {
    const fingerprint = await this.copyFinder.readFingerprint(actor, calendar.list.id, name);
    await this.transactions.inSteps(async (size) => {
      const entry = await this.preconditions.checkExisting(actor, calendar, name, conditions);
      if (await this.nesting.detachSubtasks(actor, entry, size)) return true;
      const copy = await this.copyFinder.findCopy(actor, entry, fingerprint);
      if (copy) await this.copyMerger.merge(actor, entry, copy);
      else await this.mover.delete(actor, entry, fingerprint);
      return false;
    }, actor);
  }
}
