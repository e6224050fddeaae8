import { SYNCED_TYPES } from '../synced-types';
import type { EditHandler, SyncedItem, SyncedType } from './synced-type';

type Descriptions = typeof SYNCED_TYPES;

export type TypeName = keyof Descriptions;

/** The item and the edits that a description was declared with. */
type Declared<Name extends TypeName> =
  Descriptions[Name] extends SyncedType<infer Item, infer OwnEdit> ? { item: Item; edit: OwnEdit } : never;

/** What the server is known to hold: the items of each type, by id. */
export type Replica = { [Name in TypeName]: ReadonlyMap<number, Declared<Name>['item']> };

/** Something that the user did, as plain data that can be stored. */
export type Edit = { [Name in TypeName]: Declared<Name>['edit'] }[TypeName];

export const TYPE_NAMES = Object.keys(SYNCED_TYPES) as TypeName[];

export function isTypeName(name: string): name is TypeName {
  return Object.hasOwn(SYNCED_TYPES, name);
}

export function getSyncedType(name: TypeName): SyncedType<SyncedItem, Edit> {
  return SYNCED_TYPES[name] as unknown as SyncedType<SyncedItem, Edit>;
}

interface EditKind {
  type: TypeName;
  handler: EditHandler<SyncedItem, Edit>;
}

/** A stored edit names only its kind, so no two types may use the same one. */
const editKinds = new Map<string, EditKind>();
for (const type of TYPE_NAMES) {
  for (const [kind, handler] of Object.entries(getSyncedType(type).edits)) {
    if (editKinds.has(kind)) throw new Error(`Two synced types have an edit of the kind "${kind}".`);
    editKinds.set(kind, { type, handler });
  }
}

/** Undefined for an edit that a newer version of the app has queued in another tab. */
export function findEditKind({ kind }: Edit): EditKind | undefined {
  return editKinds.get(kind);
}
