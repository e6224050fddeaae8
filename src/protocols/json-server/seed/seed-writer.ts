import { Injectable } from '@nestjs/common';
import { withChangeSource } from '../../../common/events/change-source.js';
import { Problem } from '../../../common/http/problem.js';
import type { JsonObject } from '../../../common/text/json.js';
import { ListsService } from '../../../lists/lists.service.js';
import { BulkCreateService } from '../../../todos/writing/bulk-create.service.js';
import { InvalidFile } from '../../../transfer/formats/file-errors.js';
import type { User } from '../../../users/user.entity.js';
import { type Alias, aliasToColumns } from '../records/alias.js';
import { PlainRecordsService, serializeRecord } from '../records/plain-records.service.js';
import { type Collection, type RecordStore, TODOS } from '../records/record-store.js';
import type { RecordRow } from '../records/record.entity.js';
import { RecordsRepository } from '../records/records.repository.js';
import { RecordMapper } from '../todos/record-mapper.js';
import { TodoRecordsService, toTodoRow } from '../todos/todo-records.service.js';
import type { SeedRecord } from './seed-file.js';

/** Stores a seed's records. An error names the record's line. */
@Injectable()
export class SeedWriter {
  constructor(
    private readonly records: RecordsRepository,
    private readonly plainRecords: PlainRecordsService,
    private readonly todos: TodoRecordsService,
    private readonly mapper: RecordMapper,
    private readonly bulk: BulkCreateService,
    private readonly lists: ListsService,
  ) {}

  /** Inserts records into an empty collection, in bulk as an import does. */
  async insertAll(actor: User, collection: Collection, records: SeedRecord[]): Promise<void> {
    const rows =
      collection.key === TODOS
        ? await this.storeTodos(actor, records)
        : records.map((record) => toPlainRow(actor, collection, record));
    await this.records.insertAll(rows);
  }

  /** Each replaces the record with the same id, or is added. */
  async upsertAll(actor: User, collection: Collection, records: SeedRecord[]): Promise<void> {
    const store: RecordStore = collection.key === TODOS ? this.todos : this.plainRecords;
    for (const seeded of records) {
      const { alias, line } = seeded;
      const record = seeded.value as JsonObject;
      try {
        if (alias === undefined) await this.records.insert(toPlainRow(actor, collection, seeded));
        else if (await this.isAliasTaken(actor, collection, alias))
          await store.update(actor, collection, String(alias), { record, replaces: true });
        else await store.create(actor, collection, record, alias);
      } catch (error) {
        throw addLineNumber(line, error);
      }
    }
  }

  private async isAliasTaken(actor: User, { key }: Collection, alias: Alias): Promise<boolean> {
    return Boolean((await this.records.findHolder(actor.id, key, String(alias)))?.isVisible);
  }

  private async storeTodos(actor: User, records: SeedRecord[]): Promise<Partial<RecordRow>[]> {
    const defaults = { listId: await this.lists.getInboxId(actor.id), timeZone: actor.timeZone };
    const drafts = records.map(({ value, line, alias }) => {
      const { values, layout } = withLineNumber(line, () => this.mapper.toTodo(value as JsonObject));
      return { todo: { ...defaults, ...values }, layout, alias: alias as Alias };
    });
    await withChangeSource('import', () => this.bulk.createAll(actor, drafts));
    return drafts.map(({ todo, alias, layout }) => toTodoRow(actor, todo.id, alias, layout));
  }
}

function toPlainRow(
  actor: User,
  { key }: Collection,
  { alias, value, line }: SeedRecord,
): Partial<RecordRow> {
  const content = withLineNumber(line, () =>
    serializeRecord(alias === undefined ? value : { ...(value as JsonObject), id: alias }),
  );
  return {
    userId: actor.id,
    collection: key,
    content,
    ...(alias === undefined ? { aliasIsText: false } : aliasToColumns(alias)),
  };
}

function withLineNumber<T>(line: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw addLineNumber(line, error);
  }
}

function addLineNumber(line: number, error: unknown): unknown {
  return error instanceof Problem ? new InvalidFile(line, error.message) : error;
}
