import { Injectable } from '@nestjs/common';
import { Transactions } from '../../../common/database/transactions.js';
import { TrashService } from '../../../todos/trash/trash.service.js';
import { User } from '../../../users/user.entity.js';
import type { Calendar } from '../calendars/calendars.service.js';
import { NestingService } from '../store/nesting.service.js';
import type { Conditions } from './conditions.js';
import { ObjectMover } from './object-mover.js';
import { type MoveTarget, WritePreconditions } from './write-preconditions.js';

/** MOVE. It moves one todo. Clients move the subtasks themselves, so those are left at the top level meanwhile. */
@Injectable()
export class MoveService {
  constructor(
    private readonly preconditions: WritePreconditions,
    private readonly mover: ObjectMover,
    private readonly nesting: NestingService,
    private readonly trash: TrashService,
    private readonly transactions: Transactions,
  ) {}

  /** Returns whether the name is new. */
  async move(
    actor: User,
    from: Calendar,
    name: string,
    to: MoveTarget,
    conditions: Conditions,
  ): Promise<boolean> {
    const listId = to.calendar.list.id;
    let isNew = true;
    await this.transactions.inSteps(async (size) => {
      const entry = await this.preconditions.checkExisting(actor, from, name, conditions);
      const overwritten = await this.preconditions.checkMoveTarget(actor, entry, to);
      if (listId !== from.list.id && (await this.nesting.detachSubtasks(actor, entry, size))) return true;
      if (overwritten && (await this.nesting.detachSubtasks(actor, overwritten, size))) return true;
      if (overwritten) await this.trash.trash(actor, overwritten.id);
      await this.mover.moveUnchanged(actor, entry, listId, to.name);
      isNew = !overwritten;
      return false;
    }, actor);
    return isNew;
  }
}
