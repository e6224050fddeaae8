import { InvalidFile, quote } from '../formats/file-errors.js';
import type { TodoRecord } from '../formats/records.js';
import type { Draft } from '../import/drafts.js';
import { parseId } from './edited-file.js';

/** A new row's parent is a stored todo, and not a record. Gives a stand-in for each record's, and unlinks them. */
export function takeStoredParents(records: TodoRecord[]): (Draft | undefined)[] {
  const byId = new Map<number, Draft>();
  return records.map((record) => {
    const { line, parentKey } = record;
    if (!parentKey) return undefined;
    const id = parseId(parentKey);
    if (!id) throw new InvalidFile(line, `the parent ${quote(parentKey)} is not a todo's id`);
    // A subtask is in its parent's list.
    [record.parentKey, record.list] = [undefined, undefined];
    if (!byId.has(id)) byId.set(id, { line, todo: { id }, comments: [], fingerprint: `todo ${id}` });
    return byId.get(id);
  });
}
