import { Injectable } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import type { ExpectedVersions } from '../../common/http/preconditions.js';
import { Problem } from '../../common/http/problem.js';
import { isRecord, type JsonObject, own } from '../../common/text/json.js';
import { ListsService } from '../../lists/lists.service.js';
import type { User } from '../../users/user.entity.js';
import type { RecordPath } from './http/record-path.js';
import { parseQuery, type Query } from './query/query.js';
import { type AddRelations, foreignKeyName, loadRelations } from './query/relations.js';
import { type Listing, readInChunks, scanRecords, selectRecords } from './query/selection.js';
import { toText } from './query/values.js';
import { readRequestedAlias } from './records/alias.js';
import { PlainRecordsService } from './records/plain-records.service.js';
import {
  type Collection,
  type RecordSource,
  type RecordStore,
  type RecordUpdate,
  type StoredRecord,
  TODOS,
} from './records/record-store.js';
import type { Collections } from './seed/collections.js';
import { CollectionsService } from './seed/collections.service.js';
import { RecordCacheService } from './todos/record-cache.service.js';
import { TodoRecordsService } from './todos/todo-records.service.js';

/** This many dependents are deleted in the same transaction as their record. The rest follow one by one. */
const DELETED_TOGETHER = 100;

/** json-server's queries, relations and cascading deletes. A RecordStore reads and writes the single records. */
@Injectable()
export class JsonServerService {
  constructor(
    private readonly collections: CollectionsService,
    private readonly todoRecords: TodoRecordsService,
    private readonly todoCache: RecordCacheService,
    private readonly plainRecords: PlainRecordsService,
    private readonly lists: ListsService,
    private readonly transactions: Transactions,
  ) {}

  async index(actor: User, { base }: RecordPath): Promise<Record<string, string>> {
    const { names } = await this.collections.findAll(actor);
    return Object.fromEntries(names.map((name) => [name, `${base}/${encodeURIComponent(name)}`]));
  }

  async list(actor: User, { collection: name, parent, search }: RecordPath): Promise<Listing> {
    const collections = await this.collections.findAll(actor);
    const collection = collections.get(name);
    const query = parseQuery(search, parent && [foreignKeyName(parent.collection), parent.id]);
    const source = await this.openSource(actor, collection);
    const { keys, ...paging } = await selectRecords(source, query);
    const addRelations = await this.loadRelations(actor, collections, name, query);
    return {
      ...paging,
      chunks: readInChunks(source, keys, addRelations),
      watch: () => this.lists.createAccessCheck(actor),
    };
  }

  async get(
    actor: User,
    { collection: name, id = '', search }: RecordPath,
  ): Promise<StoredRecord | undefined> {
    const collections = await this.collections.findAll(actor);
    const collection = collections.get(name);
    const stored = await this.storeFor(collection).get(actor, collection, id);
    if (!stored || search === '') return stored;
    const addRelations = await this.loadRelations(actor, collections, name, parseQuery(search));
    return { ...stored, record: addRelations(stored.record) as JsonObject };
  }

  async create(
    actor: User,
    { collection: name, id, parent }: RecordPath,
    body: JsonObject,
  ): Promise<StoredRecord> {
    const collection = (await this.collections.findAll(actor)).get(name);
    if (id !== undefined)
      throw new Problem(404, 'not_found', 'POST to the collection, and not to one of its records.');
    const record = parent ? { ...body, [foreignKeyName(parent.collection)]: parent.id } : body;
    return this.storeFor(collection).create(actor, collection, record, readRequestedAlias(record));
  }

  async update(
    actor: User,
    { collection: name, id }: RecordPath,
    edit: RecordUpdate,
  ): Promise<StoredRecord | undefined> {
    const collection = (await this.collections.findAll(actor)).get(name);
    return id === undefined ? undefined : this.storeFor(collection).update(actor, collection, id, edit);
  }

  /** Also deletes the records of other collections that refer to it. Returns whether the record existed. */
  async remove(
    actor: User,
    { collection: name, id }: RecordPath,
    expected: ExpectedVersions,
  ): Promise<boolean> {
    const collections = await this.collections.findAll(actor);
    const collection = collections.get(name);
    if (id === undefined) return false;
    const dependents = await this.findDependents(actor, collections, collection, id);
    const removeAll = async (batch: typeof dependents): Promise<void> => {
      for (const [other, alias] of batch) await this.storeFor(other).remove(actor, other, alias);
    };
    const removed = await this.transactions.run(async () => {
      const found = await this.storeFor(collection).remove(actor, collection, id, expected);
      if (found) await removeAll(dependents.slice(0, DELETED_TOGETHER));
      return found;
    }, actor);
    if (removed) await removeAll(dependents.slice(DELETED_TOGETHER));
    return removed;
  }

  private async findDependents(
    actor: User,
    collections: Collections,
    { key, name }: Collection,
    id: string,
  ): Promise<[Collection, string][]> {
    const dependents: [Collection, string][] = [];
    const foreignKey = foreignKeyName(name);
    for (const other of collections.all.filter((each) => each.key !== key)) {
      await scanRecords(await this.openSource(actor, other), (record) => {
        if (isRecord(record) && refersTo(own(record, foreignKey), id))
          dependents.push([other, toText(record.id)]);
      });
    }
    return dependents;
  }

  /** Adds what `_embed` and `_expand` ask for. */
  private loadRelations(
    actor: User,
    collections: Collections,
    name: string,
    query: Query,
  ): Promise<AddRelations> {
    return loadRelations(name, query, async (related) => {
      const collection = collections.find(related);
      return collection && this.openSource(actor, collection);
    });
  }

  private openSource(actor: User, collection: Collection): Promise<RecordSource> {
    return (collection.key === TODOS ? this.todoCache : this.plainRecords).openSource(actor, collection);
  }

  private storeFor({ key }: Collection): RecordStore {
    return key === TODOS ? this.todoRecords : this.plainRecords;
  }
}

function refersTo(value: unknown, id: string): boolean {
  return value !== undefined && value !== null && toText(value) === id;
}
