import { Injectable } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import type { Expected } from '../../common/http/preconditions.js';
import { Problem } from '../../common/http/problem.js';
import { isRecord, type JsonObject, own } from '../../common/text/json.js';
import { ListsService } from '../../lists/lists.service.js';
import type { User } from '../../users/user.entity.js';
import type { Address } from './http/address.js';
import { parseQuery, type Query } from './query/query.js';
import { foreignKeyOf, type Relate, relaterOf } from './query/relations.js';
import { chunksOf, type Listing, scan, select } from './query/selection.js';
import { textOf } from './query/values.js';
import { requestedAlias } from './records/alias.js';
import { PlainRecordsService } from './records/plain-records.service.js';
import {
  type Collection,
  type Edit,
  type RecordStore,
  type Shelf,
  type Stored,
  TODOS,
} from './records/record-store.js';
import type { Collections } from './seed/collections.js';
import { CollectionsService } from './seed/collections.service.js';
import { TodoRecordsService } from './todos/todo-records.service.js';

/** So many of a record's dependents go in its own transaction. Any more follow one by one. */
const DELETED_TOGETHER = 100;

/** What json-server does across collections. Each collection's own records are its store's business. */
@Injectable()
export class JsonServerService {
  constructor(
    private readonly collections: CollectionsService,
    private readonly todos: TodoRecordsService,
    private readonly plain: PlainRecordsService,
    private readonly lists: ListsService,
    private readonly transactions: Transactions,
  ) {}

  async index(actor: User, { base }: Address): Promise<Record<string, string>> {
    const { names } = await this.collections.of(actor);
    return Object.fromEntries(names.map((name) => [name, `${base}/${encodeURIComponent(name)}`]));
  }

  async list(actor: User, { collection: name, parent, search }: Address): Promise<Listing> {
    const collections = await this.collections.of(actor);
    const collection = collections.get(name);
    const query = parseQuery(search, parent && [foreignKeyOf(parent.collection), parent.id]);
    const shelf = await this.shelf(actor, collection);
    const { keys, ...paging } = await select(shelf, query);
    const relate = await this.relater(actor, collections, name, query);
    return { ...paging, chunks: chunksOf(shelf, keys, relate), watch: () => this.lists.watch(actor) };
  }

  async get(actor: User, { collection: name, id = '', search }: Address): Promise<Stored | undefined> {
    const collections = await this.collections.of(actor);
    const collection = collections.get(name);
    const stored = await this.storeOf(collection).get(actor, collection, id);
    if (!stored || search === '') return stored;
    const relate = await this.relater(actor, collections, name, parseQuery(search));
    return { ...stored, record: relate(stored.record) as JsonObject };
  }

  async create(actor: User, { collection: name, id, parent }: Address, given: JsonObject): Promise<Stored> {
    const collection = (await this.collections.of(actor)).get(name);
    if (id !== undefined)
      throw new Problem(404, 'not_found', 'POST to the collection, and not to one of its records.');
    const record = parent ? { ...given, [foreignKeyOf(parent.collection)]: parent.id } : given;
    return this.storeOf(collection).create(actor, collection, record, requestedAlias(record));
  }

  async change(actor: User, { collection: name, id }: Address, edit: Edit): Promise<Stored | undefined> {
    const collection = (await this.collections.of(actor)).get(name);
    return id === undefined ? undefined : this.storeOf(collection).change(actor, collection, id, edit);
  }

  /** Says whether there was such a record. Those of other collections that refer to it go with it. */
  async remove(actor: User, { collection: name, id }: Address, expected: Expected): Promise<boolean> {
    const collections = await this.collections.of(actor);
    const collection = collections.get(name);
    if (id === undefined) return false;
    const dependents = await this.dependentsOf(actor, collections, collection, id);
    const removeAll = async (some: typeof dependents): Promise<void> => {
      for (const [other, alias] of some) await this.storeOf(other).remove(actor, other, alias);
    };
    const removed = await this.transactions.run(async () => {
      const found = await this.storeOf(collection).remove(actor, collection, id, expected);
      if (found) await removeAll(dependents.slice(0, DELETED_TOGETHER));
      return found;
    }, actor);
    if (removed) await removeAll(dependents.slice(DELETED_TOGETHER));
    return removed;
  }

  private async dependentsOf(
    actor: User,
    collections: Collections,
    { key, name }: Collection,
    id: string,
  ): Promise<[Collection, string][]> {
    const dependents: [Collection, string][] = [];
    const foreignKey = foreignKeyOf(name);
    for (const other of collections.all.filter((each) => each.key !== key)) {
      await scan(await this.shelf(actor, other), (record) => {
        if (isRecord(record) && refersTo(own(record, foreignKey), id))
          dependents.push([other, textOf(record.id)]);
      });
    }
    return dependents;
  }

  /** Adds what `_embed` and `_expand` ask for. */
  private relater(actor: User, collections: Collections, name: string, query: Query): Promise<Relate> {
    return relaterOf(name, query, async (related) => {
      const collection = collections.find(related);
      return collection && this.shelf(actor, collection);
    });
  }

  private shelf(actor: User, collection: Collection): Promise<Shelf> {
    return this.storeOf(collection).shelf(actor, collection);
  }

  private storeOf({ key }: Collection): RecordStore {
    return key === TODOS ? this.todos : this.plain;
  }
}

function refersTo(value: unknown, id: string): boolean {
  return value !== undefined && value !== null && textOf(value) === id;
}
