import pluralize from 'pluralize';
import { MIB } from '../../../common/http/body.js';
import { InvalidInput } from '../../../common/http/problem.js';
import { pushTo } from '../../../common/text/grouping.js';
import { isRecord, type JsonObject, own } from '../../../common/text/json.js';
import type { RecordSource } from '../records/record-store.js';
import type { Query } from './query.js';
import { scanRecords } from './selection.js';
import { toText } from './values.js';

/** The collections that one request relates to are held in memory, up to this size as JSON. */
const MAX_RELATED = 16 * MIB;

export type AddRelations = (record: unknown) => unknown;
type Relation = (record: JsonObject) => [name: string, related: unknown];

export function foreignKeyName(collection: string): string {
  return `${pluralize.singular(collection)}Id`;
}

/** Gives a function that adds to a record of this collection what `_embed` and `_expand` ask for. */
export async function loadRelations(
  collection: string,
  { embed, expand }: Query,
  openSource: (name: string) => Promise<RecordSource | undefined>,
): Promise<AddRelations> {
  if (embed.length + expand.length === 0) return (record) => record;
  let size = 0;
  const load = async (name: string): Promise<JsonObject[] | undefined> => {
    const source = await openSource(name);
    if (!source) return undefined;
    const records: JsonObject[] = [];
    await scanRecords(source, (record) => {
      size += JSON.stringify(record).length;
      if (size > MAX_RELATED)
        throw InvalidInput.at(
          '_embed',
          `and _expand take collections of up to ${MAX_RELATED / MIB} MiB in all`,
        );
      if (isRecord(record)) records.push(record);
    });
    return records;
  };

  // json-server 1 expands with `_embed` and a name in the singular.
  const isParent = async (name: string): Promise<boolean> =>
    pluralize.isSingular(name) && !(await openSource(name));
  const relations: Relation[] = [];
  const parents = [...expand];
  for (const name of embed) {
    if (await isParent(name)) parents.push(name);
    else relations.push(toChildren(name, foreignKeyName(collection), (await load(name)) ?? []));
  }
  for (const name of parents) {
    const records = await load(pluralize(name));
    if (records) relations.push(toParent(name, records));
  }
  return (record) =>
    isRecord(record)
      ? { ...record, ...Object.fromEntries(relations.map((relation) => relation(record))) }
      : record;
}

function toChildren(name: string, foreignKey: string, children: JsonObject[]): Relation {
  const byParent = new Map<unknown, JsonObject[]>();
  for (const child of children) pushTo(byParent, own(child, foreignKey), child);
  return ({ id }) => [name, byParent.get(id) ?? []];
}

function toParent(name: string, parents: JsonObject[]): Relation {
  const byId = new Map(parents.map((parent) => [toText(parent.id), parent]));
  return (record) => [name, byId.get(toText(own(record, `${name}Id`)))];
}
