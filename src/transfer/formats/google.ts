import { isRecord, type JsonObject } from '../../common/text/json.js';
import { AppItem, dayBeginningAt } from './app-item.js';
import { startOfText, type TextFormat } from './format.js';
import { JsonOutline } from './parsing/json-outline.js';
import { parseJson } from './parsing/json-text.js';
import { objectOf, objectsOf, textOf } from './parsing/json-values.js';
import { BrokenFile, quoted, type Reading } from './reading.js';

/** Takeout's Tasks.json, or one list as the Tasks API gives it. */
export const google: TextFormat = {
  name: 'google',
  recognises: ({ json }) =>
    ['kind', 'items.kind', 'items.items.kind'].some((path) => json?.valuesAt(path)[0]?.startsWith('"tasks#')),
  read(text, reading) {
    const json = JsonOutline.of(startOfText(text));
    const isOneList = json?.has('items.status') === true || json?.valuesAt('kind')[0] === '"tasks#tasks"';
    const { value, lineOf } = parseJson(text, { depth: isOneList ? 2 : 4 });
    if (!isRecord(value)) throw new BrokenFile(1, 'a Google Tasks file must be an object with items');
    const series = new Set<unknown>();
    for (const list of isOneList ? [value] : objectsOf(value.items, 'items')) {
      for (const task of objectsOf(list.items, 'items')) {
        const line = lineOf(task);
        if (task.deleted === true) {
          reading.skipped++;
          reading.warn(line, `The deleted task ${quoted(textOf(task.title))} was left out.`);
        } else {
          readTask(task, line, textOf(list.title), reading);
          if (task.task_recurrence_id && series.size < series.add(task.task_recurrence_id).size)
            reading.warn(
              line,
              `${quoted(textOf(task.title))} repeats. Its occurrences come in, but not its rule.`,
            );
        }
      }
    }
  },
};

function readTask(task: JsonObject, line: number, list: string, reading: Reading): void {
  const item = new AppItem(reading, {
    line,
    list,
    id: task.id,
    title: task.title,
    notes: textOf(task.notes),
  });
  const { todo, record } = item;
  const times = objectsOf(task.scheduled_time, 'scheduled_time', line);
  const due = item.date(task.due ?? objectOf(times.find(({ current }) => current) ?? times[0]).start);
  record.parentKey = textOf(task.parent) || undefined;
  todo.due = due && (dayBeginningAt(due, reading.zone) ?? dayBeginningAt(due, 'UTC') ?? due);
  todo.completed = task.status ? task.status === 'completed' : Boolean(task.completed);
  todo.completedAt = item.instant(task.completed);
  todo.createdAt = item.instant(task.created);
  todo.updatedAt = item.instant(task.updated);
  if (task.starred === true) item.note('Starred', 'yes');
  for (const { link } of objectsOf(task.links, 'links', line)) item.note('Link', textOf(link));
}
