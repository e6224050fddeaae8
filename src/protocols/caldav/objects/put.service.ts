import { Injectable } from '@nestjs/common';
import { Transactions } from '../../../common/database/transactions.js';
import { User } from '../../../users/user.entity.js';
import type { Calendar } from '../calendars/calendars.service.js';
import type { ParsedObject } from '../vtodo/parsed-object.js';
import type { Conditions } from './conditions.js';
import { DuplicateOccurrenceService } from './duplicate-occurrence.service.js';
import { ObjectMover } from './object-mover.js';
import { ObjectReader, parseRendered } from './object-reader.js';
import { ObjectWriter } from './object-writer.js';
import { WritePreconditions } from './write-preconditions.js';

/** PUT: creates or updates the todo that a client's text describes. */
@Injectable()
export class PutService {
  constructor(
    private readonly preconditions: WritePreconditions,
    private readonly reader: ObjectReader,
    private readonly writer: ObjectWriter,
    private readonly mover: ObjectMover,
    private readonly duplicates: DuplicateOccurrenceService,
    private readonly transactions: Transactions,
  ) {}

  /** Returns whether the name is new. */
  async put(
    actor: User,
    calendar: Calendar,
    name: string,
    sent: ParsedObject,
    conditions: Conditions,
  ): Promise<boolean> {
    // The stored text is parsed before the transaction, so that parsing holds up no other write.
    const stored = await this.reader.findByName(actor, calendar.list.id, name);
    const before = stored && (await parseRendered(stored, actor));
    const text = sent.calendar.toString();

    return this.transactions.run(async () => {
      const entry = await this.preconditions.checkPut(actor, calendar, name, sent.uid, conditions);
      if (!entry) {
        await this.add(actor, calendar.list.id, name, sent);
        return true;
      }
      const isCurrent = before && stored.id === entry.id && stored.version === entry.version;
      if (!isCurrent) await this.writer.readAndUpdate(actor, entry, sent);
      else if (text !== stored.content.text)
        await this.writer.update(actor, stored.content.todo, before, sent);
      return false;
    }, actor);
  }

  /** A new name need not be a new todo. Most clients move one by deleting it and putting it into the other list. */
  private async add(actor: User, listId: number, name: string, sent: ParsedObject): Promise<void> {
    const existing =
      (await this.mover.restoreByUid(actor, sent.uid)) ??
      (await this.duplicates.findCreatedByServer(listId, sent.fields));
    if (!existing) return this.writer.create(actor, listId, name, sent);
    const moved = await this.mover.move(actor, existing, listId, { name, uid: sent.uid }, sent.parentUid);
    await this.writer.readAndUpdate(actor, moved, sent);
  }
}
