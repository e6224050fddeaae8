import type { JsonObject } from '../../common/text/json.js';
import { toText } from '../formats/parsing/json-values.js';
import type { ReadContext } from '../formats/read-context.js';
import type { TodoRecord } from '../formats/records.js';

/** The first release had no use for the order, and kept the start in the notes, just after the description. */
export function readLegacyVtodo(
  { todo }: TodoRecord,
  description: string,
  start?: string,
): TodoRecord['legacy'] {
  const others = todo.notes?.slice(description.length).replace(/^\n/, '');
  const notes = [description, start && `Starts: ${start}`, others].filter(Boolean).join('\n');
  return { todo: { ...todo, notes, start: undefined, order: undefined } };
}

/** The first release kept a Taskwarrior task's start in the notes, among the other keys that had no field. */
export function noteLegacyKeys(
  record: TodoRecord,
  task: JsonObject,
  keys: string[],
  context: ReadContext,
): TodoRecord['legacy'] {
  const legacy = { line: record.line, todo: { ...record.todo } };
  for (const key of keys) context.note(legacy, key, toText(task[key]));
  return legacy;
}
