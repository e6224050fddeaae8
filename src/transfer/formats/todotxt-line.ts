import type { Priority } from '../../shared/priority.js';
import { asInstant, readIsoDate } from './parsing/dates.js';
import type { ReadContext } from './read-context.js';
import type { TodoRecord } from './records.js';
import type { readStart } from './start-date.js';

const DATE = '(\\d{4}-\\d\\d-\\d\\d) +';
// Some programs leave the priority in place on a done task.
const START = new RegExp(`^(?:(x) +(?:${DATE})?)?(?:\\(([A-Z])\\) +)?(?:${DATE})?(?:${DATE})?`);
/** A word that means something. In a title, export puts a backslash before one. */
export const MARKUP = /^\\*([+@]\S|(due|t|pri|rec):\S)/;
const UNITS = { d: 'DAILY', w: 'WEEKLY', m: 'MONTHLY', y: 'YEARLY' };
export const WEEKDAYS = 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR';

const toPriority = (letter: string): Priority =>
  letter === 'A' ? 'high' : letter === 'B' ? 'medium' : 'low';

export function readTodoTxtLine(
  text: string,
  line: number,
  context: ReadContext,
  onStart: typeof readStart,
): TodoRecord {
  const content = text.trim().replace(/\s/g, ' ');
  const [start = '', done, doneOn, letter, ...rest] = START.exec(content) ?? [];
  const dates = [doneOn, ...rest].filter((date) => date !== undefined);
  const instant = (day?: string): string | undefined =>
    day && asInstant(readIsoDate(day, context.zone, line), context.zone);
  const completedAt = done && instant(dates.shift());
  const todo = { completed: Boolean(done), completedAt, createdAt: instant(dates.shift()), labels: [] };
  const record: TodoRecord = { line, todo };
  if (letter) record.todo.priority = toPriority(letter);

  const words = [...dates, ...content.slice(start.length).split(/\s+/)];
  const title = words
    .filter((word) => !MARKUP.test(word) || !readMarkup(word, record, context, onStart))
    .map((word) => (MARKUP.test(word) ? word.replace(/^\\/, '') : word));
  record.todo.title = title.join(' ') || content;
  context.count('labels', todo.labels.length);
  return record;
}

/** Says whether the word was taken up. If not, it stays in the title. */
function readMarkup(
  word: string,
  record: TodoRecord,
  context: ReadContext,
  onStart: typeof readStart,
): boolean {
  const { todo } = record;
  const [, key, value = ''] = /^([+@]|\w+:)(.*)$/.exec(word) ?? [];
  if (key === '+' && !record.list) record.list = value;
  else if (key === '@') todo.labels?.push(value);
  else if (key === 't:') onStart(record, 'Starts', value, context);
  else if (key === 'pri:' && /^[A-Z]$/.test(value)) todo.priority = toPriority(value);
  else if (key === 'due:' && !todo.due) {
    todo.due = readIsoDate(value, context.zone, record.line);
    if (!todo.due) context.noteWithWarning(record, 'Due', value);
  } else if (key === 'rec:' && !todo.recurrence) {
    const [, strict, count = '', unit] =
      /^(\+?)(\d{0,4})([dwmy])$/.exec(value) ?? /^(\+?)(1?)b$/.exec(value) ?? [];
    if (strict === undefined) context.noteWithWarning(record, 'Repeats', value);
    else {
      todo.recurrence = unit
        ? `FREQ=${UNITS[unit as keyof typeof UNITS]}${/^1?$/.test(count) ? '' : `;INTERVAL=${count}`}`
        : WEEKDAYS;
      todo.repeatFrom = strict ? 'due' : 'completion';
    }
  } else return false;
  return true;
}
