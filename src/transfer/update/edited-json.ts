import { isDeepStrictEqual } from 'node:util';
import { getFields } from '../../common/mapping/field.js';
import type { JsonObject } from '../../common/text/json.js';
import { UpdateTodoDto } from '../../todos/dto/update-todo.dto.js';
import type { Todo } from '../../todos/todo.entity.js';
import { quote } from '../formats/file-errors.js';
import { OWN_KEYS, parseExport } from '../formats/json.js';
import { toObjects, toRecordKey } from '../formats/parsing/json-values.js';
import type { ReadContext } from '../formats/read-context.js';
import type { CommentRecord } from '../formats/records.js';
import {
  type Edit,
  type EditedFile,
  type EditedRow,
  newComments,
  pickComparedFields,
  type StoredTodo,
} from './edited-file.js';

const EDITABLE = [...getFields(UpdateTodoDto).keys()].filter((name) => OWN_KEYS.has(name));
const HISTORY = ['createdAt', 'completedAt', 'deletedAt'];

/** Nothing if the text is JSON, but not an export. */
export function openEditedJson(text: string, context: ReadContext): EditedFile | undefined {
  const { format, database: named, lists, todos, getLine } = parseExport(text);
  if (format !== 'tickbox') return undefined;
  const database = typeof named === 'string' ? named : undefined;
  const listNames = new Map(lists.map(({ id, name, inbox }) => [id, inbox ? undefined : String(name)]));
  const rows: EditedRow[] = [];
  const edits: Edit[] = [];
  const unknownKeys = new Set<string>();

  for (const todo of todos) {
    const line = getLine(todo);
    const comments = toObjects(todo.comments ?? [], 'comments', line) as unknown as CommentRecord[];
    context.count('comments', comments.length);
    for (const name of Object.keys(todo)) {
      if (OWN_KEYS.has(name) || unknownKeys.has(name)) continue;
      unknownKeys.add(name);
      context.warn(line, `${quote(name)} is not a field of a todo, and was left out.`);
    }
    if ((todo.id ?? '') === '') {
      if (todo.listId && !listNames.has(todo.listId))
        context.warn(line, "This listId is not among the file's lists, and was passed over.");
      context.add({
        line,
        todo,
        isVerbatim: true,
        comments,
        list: listNames.get(todo.listId),
        parentKey: toRecordKey(todo.parentId),
      });
    } else {
      rows.push({
        line,
        id: toRecordKey(todo.id) ?? JSON.stringify(todo.id),
        revision: database === undefined ? undefined : { database, version: Number(todo.version) },
        hasCommentsField: 'comments' in todo,
        wasTrashed: Boolean(todo.deletedAt),
        compare: (current) => {
          const edit = createEdit(line, todo, comments, current, context);
          if (Object.keys(edit.fields).length + edit.comments.length > 0) edits.push(edit);
        },
      });
    }
  }
  return {
    format: 'json',
    hasRevisions: database !== undefined,
    rows,
    edits: () => edits,
    readNew: () => undefined,
  };
}

function createEdit(
  line: number,
  given: JsonObject,
  comments: CommentRecord[],
  current: StoredTodo,
  context: ReadContext,
): Edit {
  const { todo } = current;
  const differs = (name: string): boolean =>
    name in given && !isDeepStrictEqual(given[name], todo[name as keyof Todo]);
  const changed = EDITABLE.filter(differs);
  for (const name of HISTORY.filter((each) => given[each] && given.version === todo.version && differs(each)))
    context.warn(line, `${name} is set by Tickbox, so it was passed over.`);
  const bodies = comments.map(({ body }) => body);
  return {
    line,
    stored: pickComparedFields(todo, changed),
    fields: Object.fromEntries(changed.map((name) => [name, given[name]])),
    comments: newComments(bodies, current.comments, line, context),
  };
}
