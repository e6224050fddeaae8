import type { ExpectedVersions } from '../../../common/http/preconditions.js';
import type { JsonObject } from '../../../common/text/json.js';
import type { User } from '../../../users/user.entity.js';
import type { Alias } from './alias.js';

/** The `key` of the collection that is the caller's todos. */
export const TODOS = '';

export interface Collection {
  /** What its records are stored under. */
  key: string;
  /** As the seed spells it. */
  name: string;
  /** Whether new ids are strings. They are if the seed's ids were. */
  textIds: boolean;
  /** The seed has one object here, such as `profile`, and not an array. */
  isObject?: boolean;
}

export interface StoredRecord {
  record: JsonObject;
  /** Absent for a record of another collection, which has no version. */
  todo?: { id: number; version: number };
}

export interface RecordUpdate {
  record: JsonObject;
  /** True for PUT, false for PATCH. */
  replaces: boolean;
  expected?: ExpectedVersions;
}

/** A collection as a query sees it: a key for each record, oldest first, and a way to read a few at a time. */
export interface RecordSource {
  keys: readonly number[];
  /** One for each key: undefined where the record has gone meanwhile. A seed's array may hold any JSON. */
  read(keys: number[]): Promise<unknown[]>;
  /** Makes `read` see what has changed since, access included. */
  refresh?(): Promise<void>;
}

/** A method returns undefined or false where no record has the alias. */
export interface RecordStore {
  get(actor: User, collection: Collection, alias: string): Promise<StoredRecord | undefined>;
  create(actor: User, collection: Collection, record: JsonObject, alias?: Alias): Promise<StoredRecord>;
  update(
    actor: User,
    collection: Collection,
    alias: string,
    edit: RecordUpdate,
  ): Promise<StoredRecord | undefined>;
  remove(actor: User, collection: Collection, alias: string, expected?: ExpectedVersions): Promise<boolean>;
}
