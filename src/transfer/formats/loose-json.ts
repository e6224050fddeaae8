import { isRecord, type JsonObject } from '../../common/text/json.js';
import { createLegacyJsonReader } from '../legacy/json.js';
import { fitTitle } from './app-item.js';
import { DETECTION_LENGTH, startOfText, type TextFormat } from './format.js';
import { LooseKeys, type LooseRecord, namesTitle } from './loose-keys.js';
import { parseJson } from './parsing/json-text.js';
import { objectOf, objectsOf, textOf } from './parsing/json-values.js';
import { MAX_TODOS, quoted, tooMany } from './reading.js';
import type { TodoRecord } from './records.js';
import { COLUMNS } from './tables/columns.js';
import { readTable } from './tables/table-reader.js';
import { unrecognised } from './unrecognised.js';

/** The likeliest first. */
const HOLDERS = ['todos', 'tasks', 'items'];
const HOLDER = new RegExp(`^(${HOLDERS.join('|')})$`, 'i');
const LAYOUT = { columns: COLUMNS, passedOver: 'updatedat order', unset: /^0001-01-01/ };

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
    if (json.isArray) return namesTitle(json.keysIn());
    const held = json
      .keysIn()
      .filter((key) => HOLDER.test(key))
      .slice(0, 10)
      .map((key) => json.keysIn(key));
    // In a long file, the todos may lie beyond what has been seen.
    return held.length > 0
      ? held.some((keys) => keys.length === 0 || namesTitle(keys))
      : text.length > DETECTION_LENGTH;
  },
  read(text, reading) {
    const start = startOfText(text);
    const { value, lineOf } = parseJson(text, start.startsWith('[') ? { depth: 1 } : { under: HOLDER });
    const file = objectOf(value);
    const holder = isRecord(value) ? holderIn(file) : undefined;
    const keys = new LooseKeys();
    const rows: Source[] = [];
    for (const given of objectsOf(holder ? file[holder] : value, holder ?? 'the file'))
      addSource({ given, line: lineOf(given) }, rows, keys);
    if (rows.length > 0 && !rows.some(({ title }) => title))
      throw unrecognised('JSON whose records have no title');

    const before = reading.records.length;
    readTable({ line: 1, names: keys.names, rows }, LAYOUT, reading);
    const records = reading.records.slice(before);
    const [lists, projects] = [namesIn(file.lists), namesIn(file.projects)];
    const readLegacy = createLegacyJsonReader(start, lists, reading);
    for (const [index, { given, title, parent }] of rows.entries()) {
      const record = records[index] as TodoRecord;
      record.todo.title = title;
      fitTitle(record, reading);
      if (typeof given.order === 'number') record.todo.order = given.order;
      record.list ??= lists.get(given.listId) ?? projects.get(given.projectId);
      if (parent !== undefined) nest(record, index, records[parent] as TodoRecord, parent);
      else record.released = readLegacy(given);
    }
    const numbered = rows.find(({ given }) => typeof given.priority === 'number' && given.priority > 0);
    if (numbered) reading.warn(numbered.line, 'Priorities are numbers here, and 1 was taken as the highest.');
    for (const key of Object.keys(file)) {
      if (key !== holder && Array.isArray(file[key]) && file[key].length > 0)
        reading.warn(1, `The collection ${quoted(key)} was not read as todos.`);
    }
  },
};

function holderIn(file: JsonObject): string {
  const keys = Object.keys(file).filter((key) => HOLDER.test(key) && Array.isArray(file[key]));
  const ranked = HOLDERS.flatMap((name) => keys.filter((key) => key.toLowerCase() === name));
  const holder = ranked.find((key) => (file[key] as unknown[]).length > 0) ?? ranked[0];
  if (!holder) throw unrecognised('JSON with no array named todos, tasks or items');
  return holder;
}

function addSource(place: Omit<Source, keyof LooseRecord>, rows: Source[], keys: LooseKeys): void {
  const { given, line } = place;
  const source = { ...place, ...keys.read(given, line) };
  const parent = rows.push(source) - 1;
  if (rows.length > MAX_TODOS) throw tooMany('todos');
  for (const subtask of source.subtasks)
    addSource({ given: isRecord(subtask) ? subtask : { title: subtask }, line, parent }, rows, keys);
}

/** Subtasks often count their ids from 1 within each parent, so they go by their places instead. */
function nest(record: TodoRecord, index: number, parent: TodoRecord, parentIndex: number): void {
  parent.key ??= `record ${parentIndex}`;
  Object.assign(record, { key: `record ${index}`, parentKey: parent.key, wasInParent: true });
}

/** A collection's names by id. */
function namesIn(collection: unknown): Map<unknown, string | undefined> {
  const names = new Map<unknown, string | undefined>();
  for (const entry of Array.isArray(collection) ? (collection as unknown[]) : []) {
    const { id, title, name = title } = objectOf(entry);
    if (id !== undefined) names.set(id, textOf(name).trim() || undefined);
  }
  return names;
}
