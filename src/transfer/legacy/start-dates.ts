import type { JsonObject } from '../../common/text/json.js';
import { textOf } from '../formats/parsing/json-values.js';
import type { Reading } from '../formats/reading.js';
import type { TodoRecord } from '../formats/records.js';

/** The first release had no use for the order, and kept the start in the notes, just after the description. */
export function readLegacyVtodo(
  { todo }: TodoRecord,
  description: string,
  start?: string,
): TodoRecord['released'] {
  const others = todo.notes?.slice(description.length).replace(/^\n/, '');
  const notes = [description, start && `Starts: ${start}`, others].filter(Boolean).join('\n');
  return { todo: { ...todo, notes, start: undefined, order: undefined } };
}

/** The first release kept a Taskwarrior task's start in the notes, among the other keys that had no field. */
export function noteLegacyKeys(
  record: TodoRecord,
  task: JsonObject,
  keys: string[],
  reading: Reading,
): TodoRecord['released'] {
  const released = { line: record.line, todo: { ...record.todo } };
  for (const key of keys) reading.note(released, key, textOf(task[key]));
  return released;
}
