import { isRecord, type JsonObject } from '../../common/text/json.js';
import { JSON_KEYS } from '../dto/imported.dto.js';
import { hasNewerKey, readLegacyJson } from '../legacy/json.js';
import { InvalidFile, quote } from './file-errors.js';
import { isNewerField } from './fingerprint-fields.js';
import type { Reader } from './format.js';
import { JSON_VERSION } from './json-version.js';
import { type ParsedJson, parseJson } from './parsing/json-text.js';
import { toObjects, toRecordKey } from './parsing/json-values.js';
import type { CommentRecord } from './records.js';

/** What an array from GET /todos holds besides. */
const OF_THE_SERVER = ['url', 'assigneeId', 'createdBy', 'updatedBy'];
export const OWN_KEYS = new Set([...JSON_KEYS.todo, 'comments', ...OF_THE_SERVER]);

interface ParsedExport {
  format: unknown;
  database: unknown;
  lists: JsonObject[];
  todos: JsonObject[];
  getLine: ParsedJson['getLine'];
}

export function parseExport(text: string): ParsedExport {
  const bare = text.trimStart().startsWith('[');
  const { value, getLine } = parseJson(text, { depth: bare ? 1 : 2, unbounded: 'comments' });
  const {
    format,
    database,
    version = JSON_VERSION,
    lists = [],
    todos,
  } = isRecord(value) ? value : { todos: value };
  if (version !== JSON_VERSION) {
    if (typeof version === 'object' && version !== null) throw new InvalidFile(1, 'version must be a number');
    throw new InvalidFile(
      1,
      `the file has format version ${quote(JSON.stringify(version))}, and this Tickbox reads version ${JSON_VERSION}`,
    );
  }
  if (todos == null) throw new InvalidFile(1, 'todos must be an array of objects');
  return {
    format,
    database,
    lists: toObjects(lists, 'lists', 1),
    todos: toObjects(todos, 'todos', 1),
    getLine,
  };
}

export const readJson: Reader = (text, context) => {
  const { format, lists, todos, getLine } = parseExport(text);
  const listsById = new Map<unknown, object>();
  for (const list of lists) {
    context.lists.push({ line: getLine(list), list });
    listsById.set(list.id ?? NaN, list);
  }

  const warned = new Set<string>();
  for (const todo of todos) {
    const line = getLine(todo);
    const record = context.add({
      line,
      todo,
      isVerbatim: true,
      key: toRecordKey(todo.id),
      parentKey: toRecordKey(todo.parentId),
      nextKey: toRecordKey(todo.nextId),
      list: listsById.get(todo.listId),
      comments: toObjects(todo.comments ?? [], 'comments', line) as unknown as CommentRecord[],
    });
    context.count('comments', record.comments?.length);
    if (typeof (todo.notes ?? '') !== 'string') throw new InvalidFile(line, 'notes must be text');
    if (format !== 'tickbox' && hasNewerKey(todo)) record.legacy = readLegacyJson(todo, context);
    for (const name of Object.keys(todo)) {
      if (isNewerField(name)) context.noteInFingerprint(record, name, JSON.stringify(todo[name]));
      if (OWN_KEYS.has(name)) continue;
      context.note(record, name, JSON.stringify(todo[name]));
      if (warned.size < warned.add(name).size)
        context.warn(line, `The key ${quote(name)} has no field, and is kept in the notes.`);
    }
  }
};
