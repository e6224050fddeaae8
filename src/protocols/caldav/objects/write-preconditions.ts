import { Injectable } from '@nestjs/common';
import { NotFound, Problem } from '../../../common/http/problem.js';
import { ListsService } from '../../../lists/lists.service.js';
import { User } from '../../../users/user.entity.js';
import type { Calendar } from '../calendars/calendars.service.js';
import { DavPreconditionError, preconditionFailedError } from '../http/dav-errors.js';
import { EntriesRepository, type Entry } from '../store/entries.repository.js';
import { NamingService } from '../store/naming.service.js';
import { href } from '../xml/markup.js';
import { assertConditions, type Conditions } from './conditions.js';

export interface MoveTarget {
  calendar: Calendar;
  name: string;
  overwrites: boolean;
}

/** Checks what PUT, DELETE and MOVE require: the user's role, the ETag and a unique UID. Call it in the transaction. */
@Injectable()
export class WritePreconditions {
  constructor(
    private readonly lists: ListsService,
    private readonly entries: EntriesRepository,
    private readonly naming: NamingService,
  ) {}

  /** Returns the todo that has this name, if there is one. */
  async checkPut(
    actor: User,
    calendar: Calendar,
    name: string,
    uid: string,
    conditions: Conditions,
  ): Promise<Entry | undefined> {
    const entry = await this.findEditable(actor, calendar, name);
    assertConditions(conditions, entry ? await this.naming.findValidEtags(entry) : []);
    const [holder] = entry ? [entry] : await this.entries.findInList(calendar.list.id, 'uid', [uid]);
    if (holder && (holder.name !== name || holder.uid !== uid)) throw uidConflictError(calendar, holder);
    return entry;
  }

  /** Returns the todo that is to be deleted or moved. */
  async checkExisting(actor: User, calendar: Calendar, name: string, conditions: Conditions): Promise<Entry> {
    const entry = await this.findEditable(actor, calendar, name);
    if (!entry) throw new NotFound('todo');
    assertConditions(conditions, await this.naming.findValidEtags(entry));
    return entry;
  }

  /** Returns the todo that the move would overwrite, if there is one. */
  async checkMoveTarget(
    actor: User,
    entry: Entry,
    { calendar, name, overwrites }: MoveTarget,
  ): Promise<Entry | undefined> {
    const overwritten = await this.findEditable(actor, calendar, name);
    if (overwritten?.id === entry.id) throw new Problem(403, 'same_place', 'It is there already.');
    if (overwritten && !overwrites)
      throw preconditionFailedError('The destination exists, and Overwrite is F.');
    const [holder] = await this.entries.findInList(calendar.list.id, 'uid', [entry.uid]);
    if (holder && holder.id !== entry.id && holder.id !== overwritten?.id)
      throw uidConflictError(calendar, holder);
    return overwritten;
  }

  private async findEditable(actor: User, { list }: Calendar, name: string): Promise<Entry | undefined> {
    await this.lists.assertCanEdit(actor, list.id);
    const [entry] = await this.entries.findInList(list.id, 'name', [name]);
    return entry;
  }
}

function uidConflictError(calendar: Calendar, holder: Entry): DavPreconditionError {
  const detail = 'A UID is unique in its list, and a todo keeps the one that it has.';
  const path = calendar.href + encodeURIComponent(holder.name);
  return new DavPreconditionError('c:no-uid-conflict', detail, 409, href(path));
}
