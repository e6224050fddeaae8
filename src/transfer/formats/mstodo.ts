import type { JsonObject } from '../../common/text/json.js';
import { HOUR } from '../../common/time/instant.js';
import type { Priority } from '../../todos/querying/priority.js';
import { inEveryMonth } from '../../todos/quick-add/phrases/repeat-phrase.js';
import { formatRule, type Rule } from '../../todos/recurrence/rule.js';
import { AppItem, dayBeginningAt } from './app-item.js';
import { startOfText, type TextFormat } from './format.js';
import { asInstant } from './parsing/dates.js';
import { textOfHtml } from './parsing/html-text.js';
import { JsonOutline } from './parsing/json-outline.js';
import { parseJson } from './parsing/json-text.js';
import { objectOf, objectsOf, textOf } from './parsing/json-values.js';
import { BrokenFile, type Reading } from './reading.js';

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
    if (json.valuesAt('@odata.context')[0]?.includes('/todo/lists')) return true;
    const top = json.isArray ? '' : 'value.';
    if (json.has(`${top}wellknownListName`)) return true;
    if (json.has(`${top}displayName`) && json.has(`${top}tasks`) && json.keysIn(`${top}tasks`).length === 0)
      return true;
    const path = json.has(`${top}tasks`) ? `${top}tasks.` : top;
    const hasSign =
      SIGNS.some((sign) => json.has(path + sign)) || json.valuesAt(`${path}status`).includes('"notStarted"');
    const hasItsFrame = json.has('value.importance') || (json.has(`${top}displayName`) && path !== top);
    return json.has(`${path}title`) && json.has(`${path}status`) && (hasSign || hasItsFrame);
  },
  read(text, reading) {
    const json = JsonOutline.of(startOfText(text));
    const hasLists = json?.has(json.isArray ? 'tasks' : 'value.tasks');
    const { value, lineOf } = parseJson(
      text,
      hasLists ? { under: /^tasks$/ } : { depth: json?.isArray ? 1 : 2 },
    );
    const { value: entries = value, '@odata.nextLink': next } = objectOf(value);
    const given = objectsOf(entries, 'value');
    if (!hasLists && given.some((entry) => 'displayName' in entry && !('title' in entry)))
      throw new BrokenFile(1, 'these are Microsoft To Do lists without their tasks');
    for (const list of hasLists ? given : [{ tasks: given }]) {
      const name = textOf(list.displayName);
      for (const task of objectsOf(list.tasks, 'tasks')) readTask(task, lineOf(task), name, reading);
    }
    if (next) reading.warn(1, 'This is one page of a longer answer. Import its other pages too.');
  },
};

function readTask(task: JsonObject, line: number, list: string, reading: Reading): void {
  const { content, contentType } = objectOf(task.body);
  const notes = /^html$/i.test(textOf(contentType))
    ? textOfHtml(textOf(content), line)
    : textOf(content).trim();
  const item = new AppItem(reading, { line, list, id: task.id, title: task.title, notes });
  const { todo } = item;
  const day = (value: unknown): string | undefined => dayOf(objectOf(value), item, reading.zone);
  todo.completed = task.status === 'completed';
  todo.completedAt = asInstant(day(task.completedDateTime), reading.zone);
  todo.due = day(task.dueDateTime);
  todo.start = day(task.startDateTime);
  todo.createdAt = item.instant(task.createdDateTime);
  todo.updatedAt = item.instant(task.lastModifiedDateTime);
  todo.priority = PRIORITIES.get(task.importance ?? 'normal');
  if (!todo.priority) item.misfit('Priority', task.importance);
  if (Array.isArray(task.categories)) item.label(task.categories.map(textOf));
  if (task.recurrence) {
    todo.recurrence = ruleOf(objectOf(task.recurrence));
    if (!todo.recurrence) item.misfit('Repeats', task.recurrence);
  }

  if (!todo.completed && task.status !== 'notStarted') item.note('Status', textOf(task.status));
  const { dateTime, timeZone } = objectOf(task.reminderDateTime);
  if (task.isReminderOn && dateTime)
    item.note('Reminder', `${textOf(dateTime).slice(0, 16)} ${textOf(timeZone)}`);
  for (const { webUrl } of objectsOf(task.linkedResources, 'linkedResources', line))
    item.note('Link', textOf(webUrl));
  if (task.hasAttachments === true) reading.warn(line, 'Attachments are not imported.');
  for (const entry of objectsOf(task.checklistItems, 'checklistItems', line)) {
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
function dayOf({ dateTime, timeZone }: JsonObject, item: AppItem, zone: string): string | undefined {
  const shown = item.date(dateTime, 'UTC');
  if (!shown) return undefined;
  const own = timeZone === 'UTC' ? dayBeginningAt(shown, zone) : undefined;
  return own ?? new Date(Date.parse(shown) + 12 * HOUR).toISOString().slice(0, 10);
}

function ruleOf({ pattern, range }: JsonObject): string | undefined {
  const {
    type,
    interval,
    daysOfWeek,
    dayOfMonth,
    month,
    index = 'first',
    firstDayOfWeek,
  } = objectOf(pattern);
  const weekday = (name: unknown): string => textOf(name).slice(0, 2).toUpperCase();
  const days = Array.isArray(daysOfWeek) ? daysOfWeek.map(weekday) : [];
  const rule: Rule = {
    FREQ: FREQUENCIES.get(type),
    INTERVAL: /^1?$/.test(textOf(interval)) ? undefined : textOf(interval),
  };
  if (!rule.FREQ) return undefined;

  if (rule.FREQ === 'YEARLY' && month) rule.BYMONTH = textOf(month);
  if (type === 'weekly') {
    rule.BYDAY = days.join() || undefined;
    if (rule.INTERVAL && days.length > 1) rule.WKST = weekday(firstDayOfWeek ?? 'sunday');
  } else if (textOf(type).startsWith('relative')) {
    const position = textOf(POSITIONS.get(index));
    Object.assign(
      rule,
      days.length === 1 ? { BYDAY: position + days.join() } : { BYDAY: days.join(), BYSETPOS: position },
    );
  } else if (type !== 'daily' && dayOfMonth) {
    Object.assign(rule, inEveryMonth([Number(textOf(dayOfMonth))]));
  }
  const { type: ending, endDate, numberOfOccurrences } = objectOf(range);
  if (ending === 'endDate') rule.UNTIL = textOf(endDate).replaceAll('-', '');
  if (ending === 'numbered') rule.COUNT = textOf(numberOfOccurrences);
  return formatRule(rule);
}
