import { isRecord } from '../../common/text/json.js';
import type { Priority } from '../../todos/querying/priority.js';
import type { Reader } from './format.js';
import { asInstant, readIsoDate } from './parsing/dates.js';
import { linesOf } from './parsing/decode.js';
import { parseJson } from './parsing/json-text.js';
import { BrokenFile, MAX_TODOS, quoted, type Reading, tooMany } from './reading.js';
import type { TodoRecord } from './records.js';
import { advancePast } from './series-handover.js';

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

const textOf = (value: unknown): string =>
  typeof value === 'string' ? value : value == null ? '' : JSON.stringify(value);

export const readTaskwarrior: Reader = async (text, reading) => {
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
    await reading.breathe();
  }

  // Here one todo carries a series: the last open occurrence, or else the template.
  const kept = new Set(reading.records);
  for (const template of templates) {
    const own = occurrences.get(template.key ?? '') ?? [];
    const open = own.filter((record) => kept.has(record) && !record.todo.completed);
    const heir = open.sort((a, b) => (a.todo.due ?? '').localeCompare(b.todo.due ?? '')).at(-1);
    for (const record of own) record.todo.recurrence = record === heir ? template.todo.recurrence : undefined;
    if (heir) reading.skipped++;
    else await advancePast(reading.add(template), new Set(own.map(({ todo }) => todo.due)), reading);
  }
};

function* tasksOf(text: string): Generator<[line: number, task: unknown]> {
  if (text.trimStart().startsWith('[')) {
    const { value, linesIn } = parseJson(text, 1);
    const lines = linesIn();
    for (const [index, task] of (value as unknown[]).entries()) yield [lines[index] ?? 1, task];
  } else if (/^\s*\{ *\n/.test(text)) {
    yield [1, parseJson(text, 0).value];
  } else {
    for (const { line, content } of linesOf(text)) {
      if (content.trim()) yield [line, parseJson(content.trimEnd().replace(/,$/, ''), 0, line).value];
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
    comments: items(task.annotations).map((note) =>
      isRecord(note)
        ? { body: textOf(note.description), createdAt: instant(note.entry) }
        : { body: textOf(note) },
    ),
  };
  if (task.priority && !record.todo.priority) reading.misfit(record, 'Priority', textOf(task.priority));
  if (task.recur) {
    const rule = ruleOf(textOf(task.recur));
    if (rule) record.todo.recurrence = rule + (task.until ? `;UNTIL=${textOf(task.until)}` : '');
    else reading.misfit(record, 'Repeats', textOf(task.recur));
  }
  for (const [name, value] of Object.entries(task)) {
    if (!KNOWN.has(name) && !(name === 'until' && record.todo.recurrence))
      reading.note(record, name, textOf(value));
  }
  return record;
}

function ruleOf(period: string): string | undefined {
  const [, count, unit = ''] = /^p?(\d{0,4}) ?([a-z]+)$/.exec(period.toLowerCase()) ?? [];
  const [, frequency, multiple = 1] = PERIODS.find(([spelling]) => spelling.test(unit)) ?? [];
  const interval = Number(count || 1) * multiple;
  return frequency && `FREQ=${frequency}${interval === 1 ? '' : `;INTERVAL=${interval}`}`;
}
