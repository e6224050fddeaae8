import { isRecord, type JsonObject } from '../../common/text/json.js';
import { JSON_KEYS } from '../dto/imported.dto.js';
import { hasNewerKey, readLegacyJson } from '../legacy/json.js';
import { isNewerField } from './fingerprint-fields.js';
import type { Reader } from './format.js';
import { JSON_VERSION } from './json-version.js';
import { type ParsedJson, parseJson } from './parsing/json-text.js';
import { keyOf, objectsOf } from './parsing/json-values.js';
import { BrokenFile, quoted } from './reading.js';
import type { CommentRecord } from './records.js';

/** What an array from GET /todos holds besides. */
const OF_THE_SERVER = ['url', 'assigneeId', 'createdBy', 'updatedBy'];
export const OWN_KEYS = new Set([...JSON_KEYS.todo, 'comments', ...OF_THE_SERVER]);

interface ParsedExport {
  format: unknown;
  database: unknown;
  lists: JsonObject[];
  todos: JsonObject[];
  lineOf: ParsedJson['lineOf'];
}

export function parseExport(text: string): ParsedExport {
  const bare = text.trimStart().startsWith('[');
  const { value, lineOf } = parseJson(text, { depth: bare ? 1 : 2, unbounded: 'comments' });
  const {
    format,
    database,
    version = JSON_VERSION,
    lists = [],
    todos,
  } = isRecord(value) ? value : { todos: value };
  if (version !== JSON_VERSION) {
    if (typeof version === 'object' && version !== null) throw new BrokenFile(1, 'version must be a number');
    throw new BrokenFile(
      1,
      `the file has format version ${quoted(JSON.stringify(version))}, and this Tickbox reads version ${JSON_VERSION}`,
    );
  }
  if (todos == null) throw new BrokenFile(1, 'todos must be an array of objects');
  return {
    format,
    database,
    lists: objectsOf(lists, 'lists', 1),
    todos: objectsOf(todos, 'todos', 1),
    lineOf,
  };
}

export const readJson: Reader = (text, reading) => {
  const { format, lists, todos, lineOf } = parseExport(text);
  const listsById = new Map<unknown, object>();
  for (const list of lists) {
    reading.lists.push({ line: lineOf(list), list });
    listsById.set(list.id ?? NaN, list);
  }

  const warned = new Set<string>();
  for (const todo of todos) {
    const line = lineOf(todo);
    const record = reading.add({
      line,
      todo,
      isVerbatim: true,
      key: keyOf(todo.id),
      parentKey: keyOf(todo.parentId),
      nextKey: keyOf(todo.nextId),
      list: listsById.get(todo.listId),
      comments: objectsOf(todo.comments ?? [], 'comments', line) as unknown as CommentRecord[],
    });
    reading.count('comments', record.comments?.length);
    if (typeof (todo.notes ?? '') !== 'string') throw new BrokenFile(line, 'notes must be text');
    if (format !== 'tickbox' && hasNewerKey(todo)) record.released = readLegacyJson(todo, reading);
    for (const name of Object.keys(todo)) {
      if (isNewerField(name)) reading.noteInFingerprint(record, name, JSON.stringify(todo[name]));
      if (OWN_KEYS.has(name)) continue;
      reading.note(record, name, JSON.stringify(todo[name]));
      if (warned.size < warned.add(name).size)
        reading.warn(line, `The key ${quoted(name)} has no field, and is kept in the notes.`);
    }
  }
};
