import { Injectable } from '@nestjs/common';
import { Transactions } from '../../../common/database/transactions.js';
import { User } from '../../../users/user.entity.js';
import type { Calendar } from '../calendars/calendars.service.js';
import type { ParsedObject } from '../vtodo/parsed-object.js';
import type { Conditions } from './conditions.js';
import { ObjectAdder } from './object-adder.js';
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
    private readonly adder: ObjectAdder,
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
        await this.adder.add(actor, calendar.list.id, name, sent);
        return true;
      }
      const isCurrent = before && stored.id === entry.id && stored.version === entry.version;
      if (!isCurrent) await this.writer.readAndUpdate(actor, entry, sent);
      else if (text !== stored.content.text)
        await this.writer.update(actor, stored.content.todo, before, sent);
      return false;
    }, actor);
  }
}
