import { fieldsOf } from '../../common/mapping/field.js';
import { isRecord, type JsonObject } from '../../common/text/json.js';
import { ImportedListDto, ImportedTodoDto } from '../dto/imported.dto.js';
import type { Reader, Writer } from './format.js';
import type { FileText } from './parsing/file-text.js';
import { parseJson } from './parsing/json-text.js';
import { objectsOf } from './parsing/json-values.js';
import { BrokenFile, quoted, type Reading } from './reading.js';
import type { CommentRecord, TodoRecord } from './records.js';

/** Raise it only for a change that this reader would misread. Every earlier version must stay readable. */
const VERSION = 1;
const LINKS = ['id', 'listId', 'parentId', 'nextId', 'comments'];
/** What an array from GET /todos holds besides. */
const OF_THE_SERVER = ['url', 'assigneeId', 'createdBy', 'updatedBy'];
export const OWN_KEYS = new Set([...fieldsOf(ImportedTodoDto).keys(), ...LINKS, ...OF_THE_SERVER]);

/** Fields that the first release did not know, and so kept in the notes. */
const ADDED_SINCE = ['start', 'skipMissed', 'seriesDue'];

export const keyOf = (id: unknown): string | undefined =>
  typeof id === 'number' || typeof id === 'string' ? String(id) : undefined;

interface ParsedExport {
  format: unknown;
  database: unknown;
  lists: JsonObject[];
  listLines: number[];
  todos: JsonObject[];
  lines: number[];
}

export async function parseExport(text: FileText): Promise<ParsedExport> {
  const bare = (await text.trimStart()).slice(0, 1) === '[';
  const { value, linesIn } = await parseJson(text, { depth: bare ? 1 : 2, unbounded: 'comments' });
  const {
    format,
    database,
    version = VERSION,
    lists = [],
    todos,
  } = isRecord(value) ? value : { todos: value };
  if (version !== VERSION) {
    if (typeof version === 'object' && version !== null) throw new BrokenFile(1, 'version must be a number');
    throw new BrokenFile(
      1,
      `the file has format version ${quoted(JSON.stringify(version))}, and this Tickbox reads version ${VERSION}`,
    );
  }
  if (todos == null) throw new BrokenFile(1, 'todos must be an array of objects');
  return {
    format,
    database,
    lists: objectsOf(lists, 'lists', 1),
    listLines: linesIn('lists'),
    todos: objectsOf(todos, 'todos', 1),
    lines: linesIn(bare ? '' : 'todos'),
  };
}

export const readJson: Reader = async (text, reading) => {
  const { format, lists, listLines, todos, lines } = await parseExport(text);
  const listsById = new Map<unknown, object>();
  for (const [index, list] of lists.entries()) {
    reading.lists.push({ line: listLines[index] ?? 1, list });
    listsById.set(list.id ?? NaN, list);
    await reading.breathe();
  }

  const warned = new Set<string>();
  for (const [index, todo] of todos.entries()) {
    const line = lines[index] ?? 1;
    const record = reading.add({
      line,
      todo,
      key: keyOf(todo.id),
      parentKey: keyOf(todo.parentId),
      nextKey: keyOf(todo.nextId),
      list: listsById.get(todo.listId),
      comments: objectsOf(todo.comments ?? [], 'comments', line) as unknown as CommentRecord[],
    });
    reading.count('comments', record.comments?.length);
    if (typeof (todo.notes ?? '') !== 'string') throw new BrokenFile(line, 'notes must be text');
    if (format !== 'tickbox' && ADDED_SINCE.some((name) => name in todo))
      record.released = asReleasedJson(todo, reading);
    for (const name of Object.keys(todo).filter((key) => !OWN_KEYS.has(key))) {
      reading.note(record, name, JSON.stringify(todo[name]));
      if (warned.size < warned.add(name).size)
        reading.warn(line, `The key ${quoted(name)} has no field, and is kept in the notes.`);
    }
    await reading.breathe();
  }
};

/** What the first release made of a record in any JSON array of todos. */
export function asReleasedJson(given: JsonObject, reading: Reading): TodoRecord['released'] {
  const record = { line: 1, todo: { ...given } };
  if (typeof (given.notes ?? '') !== 'string') return undefined;
  for (const name of Object.keys(given))
    if (!OWN_KEYS.has(name) || ADDED_SINCE.includes(name))
      reading.note(record, name, JSON.stringify(given[name]));
  const comments = Array.isArray(given.comments) ? (given.comments as CommentRecord[]) : [];
  return { todo: record.todo, comments, parentKey: keyOf(given.parentId) };
}

export const jsonWriter: Writer = {
  contentType: 'application/json',
  fileName: 'tickbox.json',
  whole: true,
  async *write(todos, { lists, userId, database }) {
    // By the DTOs that read them back, so that a new field comes along.
    const listFields = ['id', ...fieldsOf(ImportedListDto).keys()];
    const todoFields = [...LINKS, ...fieldsOf(ImportedTodoDto).keys()];
    yield `{"format":"tickbox","version":${VERSION},"database":"${database}","lists":[\n`;
    for (const [index, list] of lists.entries())
      yield (index > 0 ? ',\n' : '') + JSON.stringify(list, listFields);
    yield '\n],"todos":[';
    let separator = '\n';
    for await (const { todo, comments } of todos) {
      const whole: JsonObject = { ...todo, assignedToMe: todo.assigneeId === userId || undefined };
      const fields = JSON.stringify(Object.fromEntries(todoFields.map((name) => [name, whole[name]])));
      let text = `${separator}${fields.slice(0, -1)},"comments":[`;
      let comma = '';
      for await (const { body, createdAt, updatedAt } of comments) {
        yield text + comma + JSON.stringify({ body, createdAt, updatedAt });
        [text, comma] = ['', ','];
      }
      yield `${text}]}`;
      separator = ',\n';
    }
    yield '\n]}\n';
  },
};
