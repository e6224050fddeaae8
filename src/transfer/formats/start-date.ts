import { readIsoDate } from './parsing/dates.js';
import { BrokenFile, type Reading } from './reading.js';
import type { TodoRecord } from './records.js';

/** Fills `start`. A second one, or one that is no date, is kept in the notes and never costs the file its import. */
export function readStart(record: TodoRecord, name: string, value: string, reading: Reading): void {
  if (!value) return;
  if (record.todo.start) {
    reading.note(record, name, value);
    return;
  }
  try {
    record.todo.start = readIsoDate(value, reading.zone, record.line);
  } catch (error) {
    if (!(error instanceof BrokenFile)) throw error;
  }
  if (!record.todo.start) reading.misfit(record, name, value);
}
