import { InvalidFile } from './file-errors.js';
import { readIsoDate } from './parsing/dates.js';
import type { ReadContext } from './read-context.js';
import type { TodoRecord } from './records.js';

/** Fills `start`. A second one, or one that is no date, is kept in the notes and never costs the file its import. */
export function readStart(record: TodoRecord, name: string, value: string, context: ReadContext): void {
  if (!value) return;
  if (record.todo.start) {
    context.note(record, name, value);
    return;
  }
  try {
    record.todo.start = readIsoDate(value, context.zone, record.line);
  } catch (error) {
    if (!(error instanceof InvalidFile)) throw error;
  }
  if (!record.todo.start) context.noteWithWarning(record, name, value);
}
