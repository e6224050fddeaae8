import type { TodoRecord } from '../records.js';

/** For records whose `parentKey` is a title. Titles repeat, so the nearest above is meant, or else the first below. */
export function linkByTitle(records: TodoRecord[]): void {
  const nearest = new Map<string | undefined, TodoRecord>();
  for (const record of records.toReversed()) {
    record.key = `line ${record.line}`;
    nearest.set(record.todo.title?.trim(), record);
  }
  for (const record of records) {
    const parent = record.parentKey ? nearest.get(record.parentKey.trim()) : undefined;
    if (parent && parent !== record) record.parentKey = parent.key;
    nearest.set(record.todo.title?.trim(), record);
  }
}
