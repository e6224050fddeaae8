import { dayIn } from '../../shared/calendar.js';
import type { Priority } from '../../shared/priority.js';
import { formatRule, parseRule } from '../../shared/recurrence-rule.js';
import { findRepeat } from '../../todos/quick-add/phrases/repeat-phrase.js';
import type { Todo } from '../../todos/todo.entity.js';
import { asInstant, readIsoDate } from './parsing/dates.js';
import type { ReadContext } from './read-context.js';
import type { TodoRecord } from './records.js';
import { readStart } from './start-date.js';

/** In a file that begins with this, each heading is a list. */
export const OWN_MARKDOWN = '<!-- Tickbox: each heading is a list -->';

/** The signs of Obsidian Tasks, with the names that its Dataview style has for them. */
const FIELDS: Record<string, string> = {
  '📅': 'due',
  '📆': 'due',
  '🗓': 'due',
  '🛫': 'start',
  '⏳': 'scheduled',
  '⌛': 'scheduled',
  '➕': 'created',
  '✅': 'completion',
  '❌': 'cancelled',
};
const NOTED: Record<string, string> = { '🆔': 'Id', '⛔': 'Depends on', '🏁': 'On completion' };
const LEVELS: Record<string, string> = {
  '🔺': 'highest',
  '⏫': 'high',
  '🔼': 'medium',
  '🔽': 'low',
  '⏬': 'lowest',
};
const PRIORITIES = new Map<string, Priority>([
  ['highest', 'high'],
  ['high', 'high'],
  ['medium', 'medium'],
  ['low', 'low'],
  ['lowest', 'low'],
]);
const PRIORITY_SIGNS = { high: '⏫', medium: '🔼', low: '🔽', none: '' };
const UNITS = { DAILY: 'day', WEEKLY: 'week', MONTHLY: 'month', YEARLY: 'year' };
const WEEKDAYS = {
  MO: 'Monday',
  TU: 'Tuesday',
  WE: 'Wednesday',
  TH: 'Thursday',
  FR: 'Friday',
  SA: 'Saturday',
  SU: 'Sunday',
};

const [DATE_SIGNS, LEVEL_SIGNS] = [FIELDS, LEVELS].map((signs) => Object.keys(signs).join(''));
const SIGNS = `${DATE_SIGNS}${LEVEL_SIGNS}🔁🆔⛔🏁`;
const IN_TAG = String.raw`\p{L}\p{M}\p{N}_/\-`;
const ESCAPE = new RegExp(String.raw`\\([\\#<[%~\x60${SIGNS}])`, 'gu');
const MEANINGFUL = new RegExp(
  String.raw`[\\<${SIGNS}]|(?<!\S)#|\[(?=.\]|\w+::)|%(?=%)|\x60(?=\x60)|~(?=~~)`,
  'gu',
);
/** What is escaped or in a code span comes first, and is left alone. A mark takes the space before it along. */
const MARK = new RegExp(
  [
    String.raw`(?<text>\\.|\x60[^\x60]*\x60)`,
    String.raw`(?:^|\s)#(?!\d+(?![${IN_TAG}]))(?<tag>[${IN_TAG}]+)`,
    String.raw` ?(?<sign>[${DATE_SIGNS}])\uFE0F?\s{0,9}(?<day>\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d)?)`,
    String.raw` ?(?<level>[${LEVEL_SIGNS}])\uFE0F?(?=\s{0,9}(?:$|[#^${SIGNS}]|\[\w+::))`,
    String.raw` ?🔁\uFE0F?\s{0,9}(?<repeat>every[\w ,!]{1,200})(?<! )`,
    String.raw` ?(?<link>[🆔⛔🏁])\uFE0F? ?(?<word>[\w,-]{1,200})`,
    // The anchor by which Obsidian links to a line.
    String.raw` \^(?<anchor>[a-z\d-]{1,50})$`,
    String.raw` ?\[(?<name>due|start|scheduled|created|completion|cancelled|priority|repeat):: ?(?<value>[^\]]{1,200})\]`,
  ].join('|'),
  'giu',
);

type Groups = Record<string, string | undefined>;

/** Fills the record from the tags and signs in an item's text, and gives the text that is left. */
export function readMarks(text: string, record: TodoRecord, context: ReadContext): string {
  const marks = new Map<string, string>();
  const labels: string[] = [];
  const rest = text.replace(MARK, (whole, ...parts) => {
    const groups = parts.at(-1) as Groups;
    if (groups.tag) labels.push(groups.tag);
    if (groups.tag ?? (groups.anchor && marks.size > 0)) return '';
    const [field, value = ''] = readField(groups);
    if (!field || marks.has(field)) return whole;
    marks.set(field, value.trim());
    return '';
  });
  record.todo.labels = labels;
  context.count('labels', labels.length);
  if (marks.size > 0) fill(record, marks, context);
  return unescapeMarks(rest.trim() || text);
}

function readField({
  sign,
  day,
  link,
  word,
  level,
  repeat,
  name,
  value,
}: Groups): [field?: string, value?: string] {
  if (sign) return [FIELDS[sign], day];
  if (link) return [NOTED[link], word];
  if (level) return ['priority', LEVELS[level]];
  return repeat ? ['repeat', repeat] : [name?.toLowerCase(), value];
}

function fill(record: TodoRecord, marks: Map<string, string>, context: ReadContext): void {
  const { todo, line } = record;
  const date = (field: string, name: string): string | undefined => {
    const value = marks.get(field);
    const moment = value && readIsoDate(value, context.zone, line);
    if (value && !moment) context.noteWithWarning(record, name, value);
    return moment || undefined;
  };
  todo.due = date('due', 'Due');
  readStart(record, 'Starts', marks.get('start') ?? '', context);
  readStart(record, 'Scheduled', marks.get('scheduled') ?? '', context);
  todo.createdAt = asInstant(date('created', 'Created'), context.zone);
  todo.completedAt = asInstant(
    date('completion', 'Completed') ?? date('cancelled', 'Cancelled'),
    context.zone,
  );

  for (const name of Object.values(NOTED)) context.note(record, name, marks.get(name));

  const [priority, repeat] = [marks.get('priority'), marks.get('repeat')];
  todo.priority = PRIORITIES.get(priority?.toLowerCase() ?? '');
  if (priority && !todo.priority) context.noteWithWarning(record, 'Priority', priority);
  if (!repeat) return;
  const words = repeat.replace(/ when done$/i, '');
  const phrase = findRepeat(words);
  if (phrase?.rest.trim() !== '') {
    context.noteWithWarning(record, 'Repeats', repeat);
    return;
  }
  todo.recurrence = formatRule(phrase.rule);
  if (words !== repeat || phrase.fromCompletion) todo.repeatFrom = 'completion';
}

/** What follows a todo's title, in the order in which Obsidian Tasks writes it. */
export function formatMarks(todo: Todo, zone: string): string[] {
  const dated = (sign: string, moment: string | null): string =>
    moment ? `${sign} ${dayIn(moment, zone)}` : '';
  const tags = todo.labels.map(
    (label) => `#${label.replace(new RegExp(`[^${IN_TAG}]+|^(?=\\d+$)`, 'gu'), '_')}`,
  );
  const repeat = todo.recurrence && describeRule(todo.recurrence);
  return [
    ...tags,
    PRIORITY_SIGNS[todo.priority],
    repeat ? `🔁 ${repeat}${todo.repeatFrom === 'completion' ? ' when done' : ''}` : '',
    dated('🛫', todo.start),
    dated('📅', todo.due),
    dated('✅', todo.completedAt),
  ].filter(Boolean);
}

/** Only intervals, and the weekdays of a weekly rule. */
function describeRule(recurrence: string): string | undefined {
  const { FREQ, INTERVAL = '1', BYDAY, ...others } = parseRule(recurrence);
  if (Object.keys(others).length > 0 || (BYDAY && FREQ !== 'WEEKLY')) return undefined;
  const unit = UNITS[FREQ as keyof typeof UNITS];
  const days = BYDAY?.split(',').map((day) => WEEKDAYS[day as keyof typeof WEEKDAYS]);
  return `every ${INTERVAL === '1' ? unit : `${INTERVAL} ${unit}s`}${days ? ` on ${days.join(', ')}` : ''}`;
}

/** So that a user's text is read as no tag, sign, checkbox, fence, comment or HTML. */
export function escapeMarks(text: string): string {
  return text.replace(MEANINGFUL, '\\$&');
}

export function unescapeMarks(text: string): string {
  return text.replace(ESCAPE, '$1');
}
