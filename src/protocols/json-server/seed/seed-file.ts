import { readFile } from 'node:fs/promises';
import { getErrorMessage, OperatorError } from '../../../common/config/operator-error.js';
import { isRecord } from '../../../common/text/json.js';
import { JsonSyntaxError, parseJsonText } from '../../../common/text/parse-json.js';
import { InvalidFile, MAX_TODOS, quote, tooManyError } from '../../../transfer/formats/file-errors.js';
import { type Alias, aliasToRank, nextAlias, validateAlias } from '../records/alias.js';
import { type Collection, TODOS } from '../records/record-store.js';
import { OBJECT_ALIAS } from '../records/seed-objects.service.js';
import { findCollectionLines } from './collection-lines.js';
import { TODO_NAMES } from './collections.js';

/** In all collections together. */
const MAX_RECORDS = 2 * MAX_TODOS;

export interface SeedRecord {
  line: number;
  /** An object has one. Anything else in an array is only listed. */
  alias?: Alias;
  value: unknown;
}

export interface Seed {
  collections: (Collection & { records: SeedRecord[] })[];
  /** The keys whose values are neither arrays nor objects. */
  leftOut: string[];
}

export async function readSeedFile(path: string): Promise<Seed> {
  if (/\.[cm]?[jt]s$/i.test(path)) {
    throw new OperatorError(`${path} is a script, and Tickbox runs none. Give a .json file.`);
  }
  try {
    // Loaded on first use, since it brings every character set along.
    const { decode } = await import('../../../transfer/formats/parsing/decode.js');
    return parseSeed(decode(await readFile(path)));
  } catch (error) {
    throw new OperatorError(`Cannot seed from ${path}. ${getErrorMessage(error)}`);
  }
}

/** Checks all that can be checked with no database. */
export function parseSeed(text: string): Seed {
  if (text.trim() === '') return { collections: [], leftOut: [] };
  const value = parseJson(text);
  if (!isRecord(value)) throw new InvalidFile(1, 'a seed must be an object of arrays, such as {"todos": []}');
  const names = Object.keys(value).filter((name) => name !== '$schema');
  const arrays = names.filter((name) => Array.isArray(value[name]));
  const todos = arrays.find(isTodoCollectionName) ?? (arrays.length === 1 ? arrays[0] : undefined);

  const lines = findCollectionLines(text);
  if ([...lines.values()].flatMap(({ objects }) => objects).length > MAX_RECORDS) throw tooManyError('todos');

  const taken = new Set<string>();
  // /todos is always the todos.
  const objectNames = names.filter((name) => isRecord(value[name]) && name.toLowerCase() !== 'todos');
  const served = [...arrays, ...objectNames];
  const collections = served.map((name) => {
    const { name: line = 1, objects = [] } = lines.get(name) ?? {};
    if (!/^[^/\p{Cc}\p{Cs}]{1,200}$/u.test(name))
      throw new InvalidFile(line, `${quote(name)} cannot be a collection's path`);
    if (taken.has(name.toLowerCase()))
      throw new InvalidFile(line, `${quote(name)} differs from another collection only in case`);
    taken.add(name.toLowerCase());
    if (objectNames.includes(name)) {
      const record = { line, alias: OBJECT_ALIAS, value: { value: value[name] } };
      return { key: `/${name.toLowerCase()}`, name, textIds: true, isObject: true, records: [record] };
    }
    const records = withLines(value[name] as unknown[], objects, line);
    for (const record of records) assertValidRecord(record, name === todos);
    return { key: name === todos ? TODOS : name.toLowerCase(), name, ...assignAliases(records) };
  });
  return { collections, leftOut: names.filter((name) => !served.includes(name)) };
}

function parseJson(text: string): unknown {
  try {
    return parseJsonText(text);
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error;
    throw new InvalidFile(error.line, `this is not valid JSON: ${error.message}`);
  }
}

function isTodoCollectionName(name: string): boolean {
  return /todo|task/i.test(name) || TODO_NAMES.includes(name.toLowerCase());
}

/** `lines` has an entry for each object. Any other value gets `fallback`. */
function withLines(values: unknown[], lines: number[], fallback: number): SeedRecord[] {
  let objects = 0;
  return values.map((value) => ({
    value,
    line: (isRecord(value) ? lines[objects++] : undefined) ?? fallback,
  }));
}

function assertValidRecord({ value, line }: SeedRecord, isTodo: boolean): void {
  if (isTodo && !isRecord(value))
    throw new InvalidFile(line, `a todo must be an object, not ${quote(JSON.stringify(value))}`);
  const fault = validateAlias(readId(value) ?? 0);
  if (fault) throw new InvalidFile(line, `id ${fault}`);
}

function readId(value: unknown): Alias | undefined {
  return isRecord(value) && value.id !== '' ? ((value.id ?? undefined) as Alias | undefined) : undefined;
}

/** An object with no id gets the next one. */
function assignAliases(records: SeedRecord[]): { records: SeedRecord[]; textIds: boolean } {
  const lines = new Map<string, number>();
  let highest = 0;
  let textIds = false;
  for (const record of records) {
    const alias = (record.alias = readId(record.value));
    if (alias === undefined) continue;
    const earlier = lines.get(String(alias));
    if (earlier)
      throw new InvalidFile(record.line, `the id ${quote(String(alias))} is also on line ${earlier}`);
    lines.set(String(alias), record.line);
    highest = Math.max(highest, aliasToRank(alias) ?? 0);
    textIds ||= typeof alias === 'string';
  }
  let added = 0;
  for (const record of records)
    if (isRecord(record.value)) record.alias ??= nextAlias(highest, textIds, ++added);
  return { records, textIds };
}
