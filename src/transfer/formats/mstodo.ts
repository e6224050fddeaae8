import type { JsonObject } from '../../common/text/json.js';
import { HOUR } from '../../common/time/instant.js';
import type { Priority } from '../../shared/priority.js';
import { formatRule, type Rule } from '../../shared/recurrence-rule.js';
import { inEveryMonth } from '../../todos/quick-add/phrases/repeat-phrase.js';
import { AppItem, dayBeginningAt } from './app-item.js';
import { InvalidFile } from './file-errors.js';
import { startOfText, type TextFormat } from './format.js';
import { asInstant } from './parsing/dates.js';
import { htmlToText } from './parsing/html-text.js';
import { JsonOutline } from './parsing/json-outline.js';
import { parseJson } from './parsing/json-text.js';
import { toObject, toObjects, toText } from './parsing/json-values.js';
import type { ReadContext } from './read-context.js';

const SIGNS = [
  'isReminderOn',
  'createdDateTime',
  'lastModifiedDateTime',
  'dueDateTime.dateTime',
  'body.contentType',
  'checklistItems.displayName',
];
const PRIORITIES = new Map<unknown, Priority>([
  ['high', 'high'],
  ['normal', 'none'],
  ['low', 'low'],
]);
const FREQUENCIES = new Map<unknown, string>([
  ['daily', 'DAILY'],
  ['weekly', 'WEEKLY'],
  ['absoluteMonthly', 'MONTHLY'],
  ['relativeMonthly', 'MONTHLY'],
  ['absoluteYearly', 'YEARLY'],
  ['relativeYearly', 'YEARLY'],
]);
const POSITIONS = new Map<unknown, number>(
  Object.entries({ first: 1, second: 2, third: 3, fourth: 4, last: -1 }),
);

/** Microsoft Graph's tasks, or lists that hold them; either bare, or as the `value` of an answer. */
export const mstodo: TextFormat = {
  name: 'mstodo',
  recognises({ json }) {
    if (!json) return false;
    if (json.listValues('@odata.context')[0]?.includes('/todo/lists')) return true;
    const top = json.isArray ? '' : 'value.';
    if (json.has(`${top}wellknownListName`)) return true;
    if (json.has(`${top}displayName`) && json.has(`${top}tasks`) && json.listKeys(`${top}tasks`).length === 0)
      return true;
    const path = json.has(`${top}tasks`) ? `${top}tasks.` : top;
    const hasSign =
      SIGNS.some((sign) => json.has(path + sign)) ||
      json.listValues(`${path}status`).includes('"notStarted"');
    const hasItsFrame = json.has('value.importance') || (json.has(`${top}displayName`) && path !== top);
    return json.has(`${path}title`) && json.has(`${path}status`) && (hasSign || hasItsFrame);
  },
  read(text, context) {
    const json = JsonOutline.of(startOfText(text));
    const hasLists = json?.has(json.isArray ? 'tasks' : 'value.tasks');
    const { value, getLine } = parseJson(
      text,
      hasLists ? { under: /^tasks$/ } : { depth: json?.isArray ? 1 : 2 },
    );
    const { value: entries = value, '@odata.nextLink': next } = toObject(value);
    const given = toObjects(entries, 'value');
    if (!hasLists && given.some((entry) => 'displayName' in entry && !('title' in entry)))
      throw new InvalidFile(1, 'these are Microsoft To Do lists without their tasks');
    for (const list of hasLists ? given : [{ tasks: given }]) {
      const name = toText(list.displayName);
      for (const task of toObjects(list.tasks, 'tasks')) readTask(task, getLine(task), name, context);
    }
    if (next) context.warn(1, 'This is one page of a longer answer. Import its other pages too.');
  },
};

function readTask(task: JsonObject, line: number, list: string, context: ReadContext): void {
  const { content, contentType } = toObject(task.body);
  const notes = /^html$/i.test(toText(contentType))
    ? htmlToText(toText(content), line)
    : toText(content).trim();
  const item = new AppItem(context, { line, list, id: task.id, title: task.title, notes });
  const { todo } = item;
  const day = (value: unknown): string | undefined => readDay(toObject(value), item, context.zone);
  todo.completed = task.status === 'completed';
  todo.completedAt = asInstant(day(task.completedDateTime), context.zone);
  todo.due = day(task.dueDateTime);
  todo.start = day(task.startDateTime);
  todo.createdAt = item.instant(task.createdDateTime);
  todo.updatedAt = item.instant(task.lastModifiedDateTime);
  todo.priority = PRIORITIES.get(task.importance ?? 'normal');
  if (!todo.priority) item.noteWithWarning('Priority', task.importance);
  if (Array.isArray(task.categories)) item.label(task.categories.map(toText));
  if (task.recurrence) {
    todo.recurrence = toRule(toObject(task.recurrence));
    if (!todo.recurrence) item.noteWithWarning('Repeats', task.recurrence);
  }

  if (!todo.completed && task.status !== 'notStarted') item.note('Status', toText(task.status));
  const { dateTime, timeZone } = toObject(task.reminderDateTime);
  if (task.isReminderOn && dateTime)
    item.note('Reminder', `${toText(dateTime).slice(0, 16)} ${toText(timeZone)}`);
  for (const { webUrl } of toObjects(task.linkedResources, 'linkedResources', line))
    item.note('Link', toText(webUrl));
  if (task.hasAttachments === true) context.warn(line, 'Attachments are not imported.');
  for (const entry of toObjects(task.checklistItems, 'checklistItems', line)) {
    const step = item.subtask(entry.id, entry.displayName);
    step.todo.completed = entry.isChecked === true;
    step.todo.completedAt = step.instant(entry.checkedDateTime);
    step.todo.createdAt = step.instant(entry.createdDateTime);
  }
}

/**
 * It is the writer's midnight, shown in any zone, so the nearest midnight gives the day. That fails twelve hours
 * or more from UTC, which the user's own zone shows.
 */
function readDay({ dateTime, timeZone }: JsonObject, item: AppItem, zone: string): string | undefined {
  const shown = item.date(dateTime, 'UTC');
  if (!shown) return undefined;
  const own = timeZone === 'UTC' ? dayBeginningAt(shown, zone) : undefined;
  return own ?? new Date(Date.parse(shown) + 12 * HOUR).toISOString().slice(0, 10);
}

function toRule({ pattern, range }: JsonObject): string | undefined {
  const {
    type,
    interval,
    daysOfWeek,
    dayOfMonth,
    month,
    index = 'first',
    firstDayOfWeek,
  } = toObject(pattern);
  const weekday = (name: unknown): string => toText(name).slice(0, 2).toUpperCase();
  const days = Array.isArray(daysOfWeek) ? daysOfWeek.map(weekday) : [];
  const rule: Rule = {
    FREQ: FREQUENCIES.get(type),
    INTERVAL: /^1?$/.test(toText(interval)) ? undefined : toText(interval),
  };
  if (!rule.FREQ) return undefined;

  if (rule.FREQ === 'YEARLY' && month) rule.BYMONTH = toText(month);
  if (type === 'weekly') {
    rule.BYDAY = days.join() || undefined;
    if (rule.INTERVAL && days.length > 1) rule.WKST = weekday(firstDayOfWeek ?? 'sunday');
  } else if (toText(type).startsWith('relative')) {
    const position = toText(POSITIONS.get(index));
    Object.assign(
      rule,
      days.length === 1 ? { BYDAY: position + days.join() } : { BYDAY: days.join(), BYSETPOS: position },
    );
  } else if (type !== 'daily' && dayOfMonth) {
    Object.assign(rule, inEveryMonth([Number(toText(dayOfMonth))]));
  }
  const { type: ending, endDate, numberOfOccurrences } = toObject(range);
  if (ending === 'endDate') rule.UNTIL = toText(endDate).replaceAll('-', '');
  if (ending === 'numbered') rule.COUNT = toText(numberOfOccurrences);
  return formatRule(rule);
}
