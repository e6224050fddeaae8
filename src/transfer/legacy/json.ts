import type { JsonObject } from '../../common/text/json.js';
import { keyOf } from '../formats/parsing/json-values.js';
import { BrokenFile, Reading } from '../formats/reading.js';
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
export function readLegacyJson(given: JsonObject, reading: Reading): TodoRecord['released'] {
  const record = { line: 1, todo: { ...given } };
  if (typeof (given.notes ?? '') !== 'string') return undefined;
  for (const key of Object.keys(given))
    if (!KEYS.has(key)) reading.note(record, key, JSON.stringify(given[key]));
  const comments = Array.isArray(given.comments) ? (given.comments as CommentRecord[]) : [];
  return { todo: record.todo, comments, parentKey: keyOf(given.parentId), isVerbatim: true };
}

/** The first release took another app's JSON for Taskwarrior's or for its own, by how the file starts. */
export function createLegacyJsonReader(
  start: string,
  listNames: Map<unknown, string | undefined>,
  reading: Reading,
): (given: JsonObject) => TodoRecord['released'] {
  const wasTaskwarrior =
    /"description"\s*:/.test(start) && !/"(title|todos|lists)"\s*:/.test(start.slice(0, 2000));
  if (wasTaskwarrior) return (given) => readLegacyTask(given, reading);
  return (given) => ({ ...readLegacyJson(given, reading), list: listNames.get(given.listId) });
}

/** Undefined for a task that the first release refused. */
function readLegacyTask(task: JsonObject, { zone }: Reading): TodoRecord['released'] {
  try {
    const { todo, list, identity, comments, released } = readTask(task, 1, new Reading(zone));
    return { todo: released?.todo ?? todo, list, identity, comments, parentKey: undefined };
  } catch (error) {
    if (error instanceof BrokenFile) return undefined;
    throw error;
  }
}
