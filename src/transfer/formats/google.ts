import { isRecord, type JsonObject } from '../../common/text/json.js';
import { AppItem, dayBeginningAt } from './app-item.js';
import { InvalidFile, quote } from './file-errors.js';
import { startOfText, type TextFormat } from './format.js';
import { JsonOutline } from './parsing/json-outline.js';
import { parseJson } from './parsing/json-text.js';
import { toObject, toObjects, toText } from './parsing/json-values.js';
import type { ReadContext } from './read-context.js';

/** Takeout's Tasks.json, or one list as the Tasks API gives it. */
export const google: TextFormat = {
  name: 'google',
  recognises: ({ json }) =>
    ['kind', 'items.kind', 'items.items.kind'].some((path) =>
      json?.listValues(path)[0]?.startsWith('"tasks#'),
    ),
  read(text, context) {
    const json = JsonOutline.of(startOfText(text));
    const isOneList = json?.has('items.status') === true || json?.listValues('kind')[0] === '"tasks#tasks"';
    const { value, getLine } = parseJson(text, { depth: isOneList ? 2 : 4 });
    if (!isRecord(value)) throw new InvalidFile(1, 'a Google Tasks file must be an object with items');
    const series = new Set<unknown>();
    for (const list of isOneList ? [value] : toObjects(value.items, 'items')) {
      for (const task of toObjects(list.items, 'items')) {
        const line = getLine(task);
        if (task.deleted === true) {
          context.skipped++;
          context.warn(line, `The deleted task ${quote(toText(task.title))} was left out.`);
        } else {
          readTask(task, line, toText(list.title), context);
          if (task.task_recurrence_id && series.size < series.add(task.task_recurrence_id).size)
            context.warn(
              line,
              `${quote(toText(task.title))} repeats. Its occurrences come in, but not its rule.`,
            );
        }
      }
    }
  },
};

function readTask(task: JsonObject, line: number, list: string, context: ReadContext): void {
  const item = new AppItem(context, {
    line,
    list,
    id: task.id,
    title: task.title,
    notes: toText(task.notes),
  });
  const { todo, record } = item;
  const times = toObjects(task.scheduled_time, 'scheduled_time', line);
  const due = item.date(task.due ?? toObject(times.find(({ current }) => current) ?? times[0]).start);
  record.parentKey = toText(task.parent) || undefined;
  todo.due = due && (dayBeginningAt(due, context.zone) ?? dayBeginningAt(due, 'UTC') ?? due);
  todo.completed = task.status ? task.status === 'completed' : Boolean(task.completed);
  todo.completedAt = item.instant(task.completed);
  todo.createdAt = item.instant(task.created);
  todo.updatedAt = item.instant(task.updated);
  if (task.starred === true) item.note('Starred', 'yes');
  for (const { link } of toObjects(task.links, 'links', line)) item.note('Link', toText(link));
}
