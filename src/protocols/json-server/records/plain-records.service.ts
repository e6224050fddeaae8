import { Injectable } from '@nestjs/common';
import { Transactions } from '../../../common/database/transactions.js';
import type { ExpectedVersions } from '../../../common/http/preconditions.js';
import { InvalidInput, Problem } from '../../../common/http/problem.js';
import { jsonFault } from '../../../common/mapping/fields.js';
import type { JsonObject } from '../../../common/text/json.js';
import type { User } from '../../../users/user.entity.js';
import { type Alias, aliasFromColumns, aliasToColumns } from './alias.js';
import { AliasesService } from './aliases.service.js';
import type { Collection, RecordSource, RecordStore, RecordUpdate, StoredRecord } from './record-store.js';
import type { RecordRow } from './record.entity.js';
import { RecordsRepository } from './records.repository.js';

/** The seed's other collections, such as `users`: JSON that is kept as it comes. */
@Injectable()
export class PlainRecordsService implements RecordStore {
  constructor(
    private readonly records: RecordsRepository,
    private readonly aliases: AliasesService,
    private readonly transactions: Transactions,
  ) {}

  async openSource(actor: User, collection: Collection): Promise<RecordSource> {
    return {
      keys: await this.records.findIds(actor.id, collection.key),
      read: async (keys) => {
        const rows = await this.records.findByIds(actor.id, keys);
        const byId = new Map(rows.map((row) => [row.id, parseRecord(row)]));
        return keys.map((key) => byId.get(key));
      },
    };
  }

  async get(actor: User, collection: Collection, alias: string): Promise<StoredRecord | undefined> {
    const row = await this.records.find(actor.id, collection.key, alias);
    return row ? { record: parseRecord(row) } : undefined;
  }

  create(actor: User, collection: Collection, body: JsonObject, requested?: Alias): Promise<StoredRecord> {
    return this.transactions.run(async () => {
      const alias = await this.aliases.claim(actor, collection, requested);
      const record = { ...body, id: alias };
      await this.records.insert({
        userId: actor.id,
        collection: collection.key,
        ...aliasToColumns(alias),
        content: serializeRecord(record),
      });
      return { record };
    }, actor);
  }

  update(
    actor: User,
    collection: Collection,
    alias: string,
    edit: RecordUpdate,
  ): Promise<StoredRecord | undefined> {
    return this.transactions.run(async () => {
      const row = await this.records.find(actor.id, collection.key, alias);
      if (!row) return undefined;
      assertUnconditional(edit.expected);
      const record = {
        ...(edit.replaces ? {} : parseRecord(row)),
        ...edit.record,
        id: aliasFromColumns(row),
      };
      await this.records.update(row.id, { content: serializeRecord(record) });
      return { record };
    }, actor);
  }

  remove(actor: User, collection: Collection, alias: string, expected?: ExpectedVersions): Promise<boolean> {
    return this.transactions.run(async () => {
      const row = await this.records.find(actor.id, collection.key, alias);
      if (!row) return false;
      assertUnconditional(expected);
      await this.records.delete(row.id);
      return true;
    }, actor);
  }
}

export function serializeRecord(record: unknown): string {
  const fault = jsonFault(record);
  if (fault) throw InvalidInput.at('record', fault);
  return JSON.stringify(record);
}

function parseRecord({ content }: RecordRow): JsonObject {
  return JSON.parse(content ?? '{}') as JsonObject;
}

function assertUnconditional(expected: ExpectedVersions): void {
  if (expected)
    throw new Problem(412, 'version_conflict', 'Only a todo has a version for a condition to name.');
}
