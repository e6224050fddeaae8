import type { JsonObject } from '../../common/text/json.js';
import { InvalidFile } from '../formats/file-errors.js';
import { toRecordKey } from '../formats/parsing/json-values.js';
import { ReadContext } from '../formats/read-context.js';
import type { CommentRecord, TodoRecord } from '../formats/records.js';
import { readTask } from '../formats/taskwarrior-task.js';

/** The keys that the first release knew. It kept any other in the notes. */
const KEYS = new Set(
  `id listId parentId nextId title completed order notes priority labels due timeZone recurrence repeatFrom extra
  seriesStart occurrence version createdAt updatedAt completedAt deletedAt trashedWithParent assignedToMe
  comments url assigneeId createdBy updatedBy`.split(/\s+/),
);

export function hasNewerKey(given: JsonObject): boolean {
  return Object.keys(given).some((key) => !KEYS.has(key));
}

/** What the first release made of a record in any JSON array of todos. */
export function readLegacyJson(given: JsonObject, context: ReadContext): TodoRecord['legacy'] {
  const record = { line: 1, todo: { ...given } };
  if (typeof (given.notes ?? '') !== 'string') return undefined;
  for (const key of Object.keys(given))
    if (!KEYS.has(key)) context.note(record, key, JSON.stringify(given[key]));
  const comments = Array.isArray(given.comments) ? (given.comments as CommentRecord[]) : [];
  return { todo: record.todo, comments, parentKey: toRecordKey(given.parentId), isVerbatim: true };
}

/** The first release took another app's JSON for Taskwarrior's or for its own, by how the file starts. */
export function createLegacyJsonReader(
  start: string,
  listNames: Map<unknown, string | undefined>,
  context: ReadContext,
): (given: JsonObject) => TodoRecord['legacy'] {
  const wasTaskwarrior =
    /"description"\s*:/.test(start) && !/"(title|todos|lists)"\s*:/.test(start.slice(0, 2000));
  if (wasTaskwarrior) return (given) => readLegacyTask(given, context);
  return (given) => ({ ...readLegacyJson(given, context), list: listNames.get(given.listId) });
}

/** Undefined for a task that the first release refused. */
function readLegacyTask(task: JsonObject, { zone }: ReadContext): TodoRecord['legacy'] {
  try {
    const { todo, list, identity, comments, legacy } = readTask(task, 1, new ReadContext(zone));
    return { todo: legacy?.todo ?? todo, list, identity, comments, parentKey: undefined };
  } catch (error) {
    if (error instanceof InvalidFile) return undefined;
    throw error;
  }
}
