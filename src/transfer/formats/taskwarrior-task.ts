import { isRecord, type JsonObject } from '../../common/text/json.js';
import type { Priority } from '../../shared/priority.js';
import { noteLegacyKeys } from '../legacy/start-dates.js';
import { InvalidFile, quote } from './file-errors.js';
import { asInstant, readIsoDate } from './parsing/dates.js';
import { toText } from './parsing/json-values.js';
import type { ReadContext } from './read-context.js';
import type { TodoRecord } from './records.js';
import { readStart } from './start-date.js';

const PRIORITIES = new Map<unknown, Priority>([
  ['H', 'high'],
  ['M', 'medium'],
  ['L', 'low'],
]);
/** What is read, and Taskwarrior's own bookkeeping. Anything else goes into the notes. */
export const KNOWN_KEYS = new Set(
  'description status uuid entry modified end due priority project tags annotations recur parent id urgency mask imask rtype'.split(
    ' ',
  ),
);
/** The first of these that a task has is its start. Taskwarrior's own `start` is when work on it began. */
export const START_KEYS = ['wait', 'scheduled'];
/** A spelling of a period, the rule's frequency, and how many of those it is. */
const PERIODS: [RegExp, string, number][] = [
  [/^(d|days?|daily)$/, 'DAILY', 1],
  [/^(w|wks?|weeks?|weekly|sennight)$/, 'WEEKLY', 1],
  [/^(biweekly|fortnight)$/, 'WEEKLY', 2],
  [/^weekdays$/, 'WEEKLY;BYDAY=MO,TU,WE,TH,FR', 1],
  [/^(m|mos?|mths?|months?|monthly)$/, 'MONTHLY', 1],
  [/^bimonthly$/, 'MONTHLY', 2],
  [/^(q|qtrs?|quarters?|quarterly)$/, 'MONTHLY', 3],
  [/^semiannual$/, 'MONTHLY', 6],
  [/^(y|yrs?|years?|yearly|annual)$/, 'YEARLY', 1],
  [/^(biannual|biyearly)$/, 'YEARLY', 2],
];

export function readTask(task: JsonObject, line: number, context: ReadContext): TodoRecord {
  const date = (value: unknown): string | undefined => {
    const moment = readIsoDate(toText(value), context.zone, line);
    if (toText(value) && !moment)
      throw new InvalidFile(line, `${quote(toText(value))} is not a date such as 20270301T090000Z`);
    return moment;
  };
  const instant = (value: unknown): string | undefined => asInstant(date(value), context.zone);
  const items = (value: unknown): unknown[] =>
    Array.isArray(value) ? value : toText(value).split(',').filter(Boolean);
  const [title, key, completed] = [
    toText(task.description),
    toText(task.uuid) || undefined,
    task.status === 'completed',
  ];
  const record: TodoRecord = {
    line,
    key,
    identity: key && `${key} ${title}`,
    list: toText(task.project) || undefined,
    todo: {
      title,
      completed,
      priority: PRIORITIES.get(task.priority),
      labels: items(task.tags).map(toText),
      due: date(task.due),
      createdAt: instant(task.entry),
      updatedAt: instant(task.modified),
      completedAt: instant(task.end),
    },
    comments: [],
  };
  context.count('labels', record.todo.labels?.length);
  for (const note of items(task.annotations)) {
    context.count('comments');
    record.comments?.push(
      isRecord(note)
        ? { body: toText(note.description), createdAt: instant(note.entry) }
        : { body: toText(note) },
    );
  }
  if (task.priority && !record.todo.priority)
    context.noteWithWarning(record, 'Priority', toText(task.priority));
  if (task.recur) {
    const rule = toRule(toText(task.recur));
    if (rule) record.todo.recurrence = rule + (task.until ? `;UNTIL=${toText(task.until)}` : '');
    else context.noteWithWarning(record, 'Repeats', toText(task.recur));
  }
  readOthers(task, record, context);
  return record;
}

function readOthers(task: JsonObject, record: TodoRecord, context: ReadContext): void {
  const isRead = (name: string): boolean =>
    KNOWN_KEYS.has(name) || (name === 'until' && Boolean(record.todo.recurrence));
  const others = Object.keys(task).filter((name) => !isRead(name));
  if (!record.identity && START_KEYS.some((name) => name in task))
    record.legacy = noteLegacyKeys(record, task, others, context);
  for (const name of START_KEYS) readStart(record, name, toText(task[name]), context);
  for (const name of others) if (!START_KEYS.includes(name)) context.note(record, name, toText(task[name]));
}

function toRule(period: string): string | undefined {
  const [, count, unit = ''] = /^p?(\d{0,4}) ?([a-z]+)$/.exec(period.toLowerCase()) ?? [];
  const [, frequency, multiple = 1] = PERIODS.find(([spelling]) => spelling.test(unit)) ?? [];
  const interval = Number(count || 1) * multiple;
  return frequency && `FREQ=${frequency}${interval === 1 ? '' : `;INTERVAL=${interval}`}`;
}
