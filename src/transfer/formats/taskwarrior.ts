import { splitLines } from '../../common/text/lines.js';
import { isRecord } from '../../common/text/json.js';
import type { Priority } from '../../todos/querying/priority.js';
import type { Glimpse, Reader } from './format.js';
import { namesTitle } from './loose-keys.js';
import { asInstant, readIsoDate } from './parsing/dates.js';
import { parseJson } from './parsing/json-text.js';
import { textOf } from './parsing/json-values.js';
import { BrokenFile, MAX_TODOS, quoted, Reading, tooMany } from './reading.js';
import type { TodoRecord } from './records.js';
import { advancePast } from './series-handover.js';
import { readStart } from './start-date.js';

type Task = Record<string, unknown>;

const PRIORITIES = new Map<unknown, Priority>([
  ['H', 'high'],
  ['M', 'medium'],
  ['L', 'low'],
]);
/** What is read, and Taskwarrior's own bookkeeping. Anything else goes into the notes. */
const KNOWN = new Set(
  'description status uuid entry modified end due priority project tags annotations recur parent id urgency mask imask rtype'.split(
    ' ',
  ),
);
/** The first of these that a task has is its start. Taskwarrior's own `start` is when work on it began. */
const STARTS = ['wait', 'scheduled'];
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

/** A description alone is no sign: many a program has one. */
export function isTaskwarrior({ json }: Glimpse): boolean {
  if (!json?.has('description')) return false;
  const dates = ['entry', 'modified', 'due', 'end', ...STARTS].flatMap((key) => json.valuesAt(key));
  if (dates.some((date) => /^"\d{8}T\d{6}Z"$/.test(date))) return true;
  if (namesTitle(json.keysIn().filter((key) => key !== 'description'))) return false;
  if (json.has('uuid')) return !json.has('completed', 'done', 'isDone', 'isCompleted');
  // Only Taskwarrior writes its tasks with no array around them.
  return json.has('annotations') || (!json.isArray && json.keysIn().every((key) => KNOWN.has(key)));
}

/** The first release took any JSON with a description for this. Nothing, for a task that it refused. */
export function asReleasedTask(task: Task, { zone }: Reading): TodoRecord['released'] {
  try {
    const { todo, list, identity, comments, released } = recordOf(task, 1, new Reading(zone));
    return { todo: released?.todo ?? todo, list, identity, comments, parentKey: undefined };
  } catch (error) {
    if (error instanceof BrokenFile) return undefined;
    throw error;
  }
}

export const readTaskwarrior: Reader = (text, reading) => {
  const templates: TodoRecord[] = [];
  const occurrences = new Map<string, TodoRecord[]>();
  let count = 0;
  for (const [line, task] of tasksOf(text)) {
    if (++count > MAX_TODOS) throw tooMany('todos');
    if (!isRecord(task) || typeof task.description !== 'string')
      throw new BrokenFile(line, 'a task must be an object with a description');
    const record = recordOf(task, line, reading);
    const parent = textOf(task.parent);
    if (parent && !occurrences.get(parent)?.push(record)) occurrences.set(parent, [record]);
    if (task.status === 'deleted') {
      reading.skipped++;
      reading.warn(line, `The deleted task ${quoted(task.description)} was left out.`);
    } else if (task.status === 'recurring') templates.push(record);
    else reading.add(record);
  }

  // Here one todo carries a series: the last open occurrence, or else the template.
  const kept = new Set(reading.records);
  for (const template of templates) {
    const own = occurrences.get(template.key ?? '') ?? [];
    reading.count('listed occurrences', own.length);
    const heir = lastDue(own.filter((record) => kept.has(record) && !record.todo.completed));
    for (const record of own) record.todo.recurrence = record === heir ? template.todo.recurrence : undefined;
    if (heir) reading.skipped++;
    else advancePast(reading.add(template), new Set(own.map(({ todo }) => todo.due)), reading);
  }
};

function lastDue(records: TodoRecord[]): TodoRecord | undefined {
  let last: TodoRecord | undefined;
  for (const record of records) if ((record.todo.due ?? '') >= (last?.todo.due ?? '')) last = record;
  return last;
}

/** A file is an array of tasks, one task over several lines, or a task on each line. */
function* tasksOf(text: string): Generator<[line: number, task: unknown]> {
  const start = text.trimStart().slice(0, 1000);
  const unbounded = 'annotations';
  if (start.startsWith('[')) {
    const { value, lineOf } = parseJson(text, { depth: 1, unbounded });
    for (const task of value as unknown[]) yield [lineOf(task), task];
  } else if (/^\{ *\n/.test(start)) {
    yield [1, parseJson(text, { depth: 0, unbounded }).value];
  } else {
    for (const { line, content } of splitLines(text)) {
      if (!content.trim()) continue;
      const task = content.trimEnd().replace(/,$/, '');
      yield [line, parseJson(task, { depth: 0, unbounded, firstLine: line }).value];
    }
  }
}

function recordOf(task: Task, line: number, reading: Reading): TodoRecord {
  const date = (value: unknown): string | undefined => {
    const moment = readIsoDate(textOf(value), reading.zone, line);
    if (textOf(value) && !moment)
      throw new BrokenFile(line, `${quoted(textOf(value))} is not a date such as 20270301T090000Z`);
    return moment;
  };
  const instant = (value: unknown): string | undefined => asInstant(date(value), reading.zone);
  const items = (value: unknown): unknown[] =>
    Array.isArray(value) ? value : textOf(value).split(',').filter(Boolean);
  const [title, key, completed] = [
    textOf(task.description),
    textOf(task.uuid) || undefined,
    task.status === 'completed',
  ];
  const record: TodoRecord = {
    line,
    key,
    identity: key && `${key} ${title}`,
    list: textOf(task.project) || undefined,
    todo: {
      title,
      completed,
      priority: PRIORITIES.get(task.priority),
      labels: items(task.tags).map(textOf),
      due: date(task.due),
      createdAt: instant(task.entry),
      updatedAt: instant(task.modified),
      completedAt: instant(task.end),
    },
    comments: [],
  };
  reading.count('labels', record.todo.labels?.length);
  for (const note of items(task.annotations)) {
    reading.count('comments');
    record.comments?.push(
      isRecord(note)
        ? { body: textOf(note.description), createdAt: instant(note.entry) }
        : { body: textOf(note) },
    );
  }
  if (task.priority && !record.todo.priority) reading.misfit(record, 'Priority', textOf(task.priority));
  if (task.recur) {
    const rule = ruleOf(textOf(task.recur));
    if (rule) record.todo.recurrence = rule + (task.until ? `;UNTIL=${textOf(task.until)}` : '');
    else reading.misfit(record, 'Repeats', textOf(task.recur));
  }
  readOthers(task, record, reading);
  return record;
}

function readOthers(task: Task, record: TodoRecord, reading: Reading): void {
  const isRead = (name: string): boolean =>
    KNOWN.has(name) || (name === 'until' && Boolean(record.todo.recurrence));
  const others = Object.keys(task).filter((name) => !isRead(name));
  if (!record.identity && STARTS.some((name) => name in task)) {
    const released = { line: record.line, todo: { ...record.todo } };
    for (const name of others) reading.note(released, name, textOf(task[name]));
    record.released = released;
  }
  for (const name of STARTS) readStart(record, name, textOf(task[name]), reading);
  for (const name of others) if (!STARTS.includes(name)) reading.note(record, name, textOf(task[name]));
}

function ruleOf(period: string): string | undefined {
  const [, count, unit = ''] = /^p?(\d{0,4}) ?([a-z]+)$/.exec(period.toLowerCase()) ?? [];
  const [, frequency, multiple = 1] = PERIODS.find(([spelling]) => spelling.test(unit)) ?? [];
  const interval = Number(count || 1) * multiple;
  return frequency && `FREQ=${frequency}${interval === 1 ? '' : `;INTERVAL=${interval}`}`;
}
