import { Injectable } from '@nestjs/common';
import { Transactions } from '../../../common/database/transactions.js';
import type { JsonObject } from '../../../common/text/json.js';
import { User } from '../../../users/user.entity.js';
import type { RecordPath } from '../http/record-path.js';
import { CollectionsService } from '../seed/collections.service.js';
import { PlainRecordsService } from './plain-records.service.js';
import type { Collection, RecordUpdate } from './record-store.js';

/** A seed's object is stored as the only record of a collection. It is wrapped, so that it gets no `id`. */
export const OBJECT_ALIAS = 'object';

/** Serves the seed's plain objects. Each method returns nothing if the path names something else. */
@Injectable()
export class SeedObjectsService {
  constructor(
    private readonly collections: CollectionsService,
    private readonly records: PlainRecordsService,
    private readonly transactions: Transactions,
  ) {}

  async get(actor: User, path: RecordPath): Promise<JsonObject | undefined> {
    const collection = await this.find(actor, path);
    return collection && this.read(actor, collection);
  }

  async update(
    actor: User,
    path: RecordPath,
    { record, replaces, expected }: RecordUpdate,
  ): Promise<JsonObject | undefined> {
    const collection = await this.find(actor, path);
    if (!collection) return undefined;
    return this.transactions.run(async () => {
      const value = replaces ? record : { ...(await this.read(actor, collection)), ...record };
      await this.records.update(actor, collection, OBJECT_ALIAS, {
        record: { value },
        replaces: true,
        expected,
      });
      return value;
    }, actor);
  }

  private async find(actor: User, { collection, id, parent }: RecordPath): Promise<Collection | undefined> {
    if (id !== undefined || parent) return undefined;
    return (await this.collections.findAll(actor)).findObject(collection);
  }

  private async read(actor: User, collection: Collection): Promise<JsonObject> {
    return ((await this.records.get(actor, collection, OBJECT_ALIAS))?.record.value ?? {}) as JsonObject;
  }
}
