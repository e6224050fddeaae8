import { Injectable } from '@nestjs/common';
import { Transactions } from '../../../common/database/transactions.js';
import { withChangeSource } from '../../../common/events/change-source.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import { quote } from '../../../transfer/formats/file-errors.js';
import { digest } from '../../../transfer/import/fingerprint.js';
import type { User } from '../../../users/user.entity.js';
import { UsersService } from '../../../users/users.service.js';
import { type Collection, TODOS } from '../records/record-store.js';
import { CollectionsService } from './collections.service.js';
import type { Seed, SeedRecord } from './seed-file.js';
import { SeedWriter } from './seed-writer.js';
import { SeedsRepository } from './seeds.repository.js';

export interface SeedResult {
  /** The collections that are served. */
  names: string[];
  /** What whoever started the server should know. */
  notes: string[];
}

type SeedCollection = Seed['collections'][number];

/** Stores a seed as the local user's, all or nothing. */
@Injectable()
export class SeedService {
  constructor(
    private readonly seeds: SeedsRepository,
    private readonly collections: CollectionsService,
    private readonly writer: SeedWriter,
    private readonly users: UsersService,
    private readonly todos: TodoReader,
    private readonly transactions: Transactions,
  ) {}

  /**
   * Stores each collection that the database does not have yet. With `applyEdits`, it also stores the records of the
   * others that have changed in the file since the last time.
   */
  async apply(seed: Seed, applyEdits: boolean): Promise<SeedResult> {
    const user = await this.users.localUser();
    const notes = await withChangeSource('json-server', () =>
      this.transactions.run(() => this.store(user, seed, applyEdits), user),
    );
    this.collections.invalidate(user);
    return { names: (await this.collections.findAll(user)).names, notes };
  }

  private async store(actor: User, seed: Seed, applyEdits: boolean): Promise<string[]> {
    const notes = seed.leftOut.map(
      (name) => `${quote(name)} is not served: a key needs an array or an object, and /todos an array.`,
    );
    const { collections = [], digests = {} } = (await this.seeds.find(actor.id)) ?? {};
    for (const seeded of seed.collections) {
      const { records, ...collection } = seeded;
      const known = collections.findIndex(({ key }) => key === collection.key);
      const edited = records.filter(
        (record, index) => digests[digestKey(seeded, record, index)] !== digestRecord(record),
      );
      if (known < 0) {
        notes.push(...(await this.storeNew(actor, seeded)));
        collections.push(collection);
      } else if (applyEdits) {
        await this.writer.upsertAll(actor, collection, edited);
        collections[known] = collection;
      } else {
        if (edited.length > 0)
          notes.push(`Edits to ${quote(collection.name)} in the file are stored only with --watch.`);
        continue;
      }
      for (const [index, record] of records.entries())
        digests[digestKey(seeded, record, index)] = digestRecord(record);
    }
    await this.seeds.save({ userId: actor.id, collections, digests });
    return notes;
  }

  private async storeNew(actor: User, { records, ...collection }: SeedCollection): Promise<string[]> {
    if (collection.key === TODOS && records.length > 0 && (await this.hasTodos(actor))) {
      return ["The database already has todos, so the file's were not added."];
    }
    await this.writer.insertAll(actor, collection, records);
    return [];
  }

  private async hasTodos(actor: User): Promise<boolean> {
    return (await this.todos.count(actor, {})) + (await this.todos.count(actor, { trashed: true })) > 0;
  }
}

function digestKey({ key }: Collection, { alias }: SeedRecord, index: number): string {
  return alias === undefined ? `${key}#${index}` : `${key}/${alias}`;
}

function digestRecord({ value }: SeedRecord): string {
  return digest(JSON.stringify(value));
}
