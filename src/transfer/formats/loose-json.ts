import { isRecord, type JsonObject } from '../../common/text/json.js';
import { createLegacyJsonReader } from '../legacy/json.js';
import { fitTitle } from './app-item.js';
import { MAX_TODOS, quote, tooManyError } from './file-errors.js';
import { DETECTION_LENGTH, startOfText, type TextFormat } from './format.js';
import { hasTitleKey, LooseKeys, type LooseRecord } from './loose-keys.js';
import { parseJson } from './parsing/json-text.js';
import { toObject, toObjects, toText } from './parsing/json-values.js';
import type { TodoRecord } from './records.js';
import { COLUMNS } from './tables/columns.js';
import { readTable } from './tables/table-reader.js';
import { unrecognisedError } from './unrecognised.js';

/** The likeliest first. */
const HOLDERS = ['todos', 'tasks', 'items'];
const HOLDER = new RegExp(`^(${HOLDERS.join('|')})$`, 'i');
const LAYOUT = { columns: COLUMNS, ignoredColumns: 'updatedat order', unset: /^0001-01-01/ };

interface Source extends LooseRecord {
  line: number;
  given: JsonObject;
  /** The index of the source that holds it. */
  parent?: number;
}

/** json-server's db.json, and any array of objects with titles. It is read as a table whose columns are the keys. */
export const looseJson: TextFormat = {
  name: 'json-server',
  recognises({ json, text }) {
    if (!json) return false;
    if (json.isArray) return hasTitleKey(json.listKeys());
    const held = json
      .listKeys()
      .filter((key) => HOLDER.test(key))
      .slice(0, 10)
      .map((key) => json.listKeys(key));
    // In a long file, the todos may lie beyond what has been seen.
    return held.length > 0
      ? held.some((keys) => keys.length === 0 || hasTitleKey(keys))
      : text.length > DETECTION_LENGTH;
  },
  read(text, context) {
    const start = startOfText(text);
    const { value, getLine } = parseJson(text, start.startsWith('[') ? { depth: 1 } : { under: HOLDER });
    const file = toObject(value);
    const holder = isRecord(value) ? findTodosKey(file) : undefined;
    const keys = new LooseKeys();
    const rows: Source[] = [];
    for (const given of toObjects(holder ? file[holder] : value, holder ?? 'the file'))
      addSource({ given, line: getLine(given) }, rows, keys);
    if (rows.length > 0 && !rows.some(({ title }) => title))
      throw unrecognisedError('JSON whose records have no title');

    const before = context.records.length;
    readTable({ line: 1, names: keys.names, rows }, LAYOUT, context);
    const records = context.records.slice(before);
    const [lists, projects] = [mapNamesById(file.lists), mapNamesById(file.projects)];
    const readLegacy = createLegacyJsonReader(start, lists, context);
    for (const [index, { given, title, parent }] of rows.entries()) {
      const record = records[index] as TodoRecord;
      record.todo.title = title;
      fitTitle(record, context);
      if (typeof given.order === 'number') record.todo.order = given.order;
      record.list ??= lists.get(given.listId) ?? projects.get(given.projectId);
      if (parent !== undefined) nest(record, index, records[parent] as TodoRecord, parent);
      else record.legacy = readLegacy(given);
    }
    const numbered = rows.find(({ given }) => typeof given.priority === 'number' && given.priority > 0);
    if (numbered) context.warn(numbered.line, 'Priorities are numbers here, and 1 was taken as the highest.');
    for (const key of Object.keys(file)) {
      if (key !== holder && Array.isArray(file[key]) && file[key].length > 0)
        context.warn(1, `The collection ${quote(key)} was not read as todos.`);
    }
  },
};

function findTodosKey(file: JsonObject): string {
  const keys = Object.keys(file).filter((key) => HOLDER.test(key) && Array.isArray(file[key]));
  const ranked = HOLDERS.flatMap((name) => keys.filter((key) => key.toLowerCase() === name));
  const holder = ranked.find((key) => (file[key] as unknown[]).length > 0) ?? ranked[0];
  if (!holder) throw unrecognisedError('JSON with no array named todos, tasks or items');
  return holder;
}

function addSource(place: Omit<Source, keyof LooseRecord>, rows: Source[], keys: LooseKeys): void {
  const { given, line } = place;
  const source = { ...place, ...keys.read(given, line) };
  const parent = rows.push(source) - 1;
  if (rows.length > MAX_TODOS) throw tooManyError('todos');
  for (const subtask of source.subtasks)
    addSource({ given: isRecord(subtask) ? subtask : { title: subtask }, line, parent }, rows, keys);
}

/** Subtasks often count their ids from 1 within each parent, so they go by their places instead. */
function nest(record: TodoRecord, index: number, parent: TodoRecord, parentIndex: number): void {
  parent.key ??= `record ${parentIndex}`;
  Object.assign(record, { key: `record ${index}`, parentKey: parent.key, wasInParent: true });
}

/** A collection's names by id. */
function mapNamesById(collection: unknown): Map<unknown, string | undefined> {
  const names = new Map<unknown, string | undefined>();
  for (const entry of Array.isArray(collection) ? (collection as unknown[]) : []) {
    const { id, title, name = title } = toObject(entry);
    if (id !== undefined) names.set(id, toText(name).trim() || undefined);
  }
  return names;
}
