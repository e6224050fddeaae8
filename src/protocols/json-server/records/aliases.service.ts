import { Injectable } from '@nestjs/common';
import { Conflict } from '../../../common/http/problem.js';
import type { User } from '../../../users/user.entity.js';
import { type Alias, nextAlias } from './alias.js';
import type { Collection } from './record-store.js';
import { RecordsRepository } from './records.repository.js';

/** Keeps aliases unique. As in json-server, a deleted record's alias is free again. Call it in a transaction. */
@Injectable()
export class AliasesService {
  constructor(private readonly records: RecordsRepository) {}

  /** The alias for a new record: the one that is asked for, or else the next. */
  async claim(actor: User, collection: Collection, requested?: Alias): Promise<Alias> {
    if (requested === undefined)
      return nextAlias(await this.findHighest(actor, collection), collection.textIds);
    const holder = await this.records.findHolder(actor.id, collection.key, String(requested));
    if (holder?.isVisible)
      throw new Conflict(
        'duplicate_id',
        `There is already a record with the id ${JSON.stringify(requested)}.`,
      );
    if (holder) await this.records.releaseAliases({ id: holder.id });
    return requested;
  }

  /** The highest alias of a visible record. Frees all above it. */
  async findHighest(actor: User, { key }: Collection): Promise<number> {
    const top = await this.records.findHighest(actor.id, key);
    if (!top || top.isVisible) return top?.rank ?? 0;
    const rank = (await this.records.findHighestVisible(actor.id, key))?.rank ?? 0;
    await this.records.releaseAliasesAbove(actor.id, key, rank);
    return rank;
  }
}
