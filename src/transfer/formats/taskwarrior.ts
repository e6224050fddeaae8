import { isRecord } from '../../common/text/json.js';
import { splitLines } from '../../common/text/lines.js';
import { InvalidFile, MAX_TODOS, quote, tooManyError } from './file-errors.js';
import type { Reader, TextFile } from './format.js';
import { hasTitleKey } from './loose-keys.js';
import { parseJson } from './parsing/json-text.js';
import { toText } from './parsing/json-values.js';
import type { TodoRecord } from './records.js';
import { advancePast } from './series-handover.js';
import { KNOWN_KEYS, readTask, START_KEYS } from './taskwarrior-task.js';

/** A description alone is no sign: many a program has one. */
export function isTaskwarrior({ json }: TextFile): boolean {
  if (!json?.has('description')) return false;
  const dates = ['entry', 'modified', 'due', 'end', ...START_KEYS].flatMap((key) => json.listValues(key));
  if (dates.some((date) => /^"\d{8}T\d{6}Z"$/.test(date))) return true;
  if (hasTitleKey(json.listKeys().filter((key) => key !== 'description'))) return false;
  if (json.has('uuid')) return !json.has('completed', 'done', 'isDone', 'isCompleted');
  // Only Taskwarrior writes its tasks with no array around them.
  return json.has('annotations') || (!json.isArray && json.listKeys().every((key) => KNOWN_KEYS.has(key)));
}

export const readTaskwarrior: Reader = (text, context) => {
  const templates: TodoRecord[] = [];
  const occurrences = new Map<string, TodoRecord[]>();
  let count = 0;
  for (const [line, task] of parseTasks(text)) {
    if (++count > MAX_TODOS) throw tooManyError('todos');
    if (!isRecord(task) || typeof task.description !== 'string')
      throw new InvalidFile(line, 'a task must be an object with a description');
    const record = readTask(task, line, context);
    const parent = toText(task.parent);
    if (parent && !occurrences.get(parent)?.push(record)) occurrences.set(parent, [record]);
    if (task.status === 'deleted') {
      context.skipped++;
      context.warn(line, `The deleted task ${quote(task.description)} was left out.`);
    } else if (task.status === 'recurring') templates.push(record);
    else context.add(record);
  }

  // Here one todo carries a series: the last open occurrence, or else the template.
  const kept = new Set(context.records);
  for (const template of templates) {
    const own = occurrences.get(template.key ?? '') ?? [];
    context.count('listed occurrences', own.length);
    const heir = lastDue(own.filter((record) => kept.has(record) && !record.todo.completed));
    for (const record of own) record.todo.recurrence = record === heir ? template.todo.recurrence : undefined;
    if (heir) context.skipped++;
    else advancePast(context.add(template), new Set(own.map(({ todo }) => todo.due)), context);
  }
};

function lastDue(records: TodoRecord[]): TodoRecord | undefined {
  let last: TodoRecord | undefined;
  for (const record of records) if ((record.todo.due ?? '') >= (last?.todo.due ?? '')) last = record;
  return last;
}

/** A file is an array of tasks, one task over several lines, or a task on each line. */
function* parseTasks(text: string): Generator<[line: number, task: unknown]> {
  const start = text.trimStart().slice(0, 1000);
  const unbounded = 'annotations';
  if (start.startsWith('[')) {
    const { value, getLine } = parseJson(text, { depth: 1, unbounded });
    for (const task of value as unknown[]) yield [getLine(task), task];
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
