import type { JsonObject } from '../../common/text/json.js';
import { DAY, SECOND } from '../../common/time/instant.js';
import type { Priority } from '../../shared/priority.js';
import { AppItem } from './app-item.js';
import type { TextFormat } from './format.js';
import { htmlToText } from './parsing/html-text.js';
import { parseJson } from './parsing/json-text.js';
import { sortedBy, toObject, toObjects, toText } from './parsing/json-values.js';
import type { ReadContext } from './read-context.js';

const PRIORITIES: Priority[] = ['none', 'low', 'medium', 'high', 'high', 'high'];
const REPEAT_MODE = { monthly: 1, fromCompletion: 2 };
/** Older versions have namespaces, which hold lists. */
const CHILDREN = ['child_projects', 'projects', 'lists'];
const SIGNS = [
  'child_projects',
  'parent_project_id',
  'namespace_id',
  'lists.namespace_id',
  'tasks.done_at',
  'tasks.repeat_after',
  'tasks.related_tasks',
];
/** Its editor writes HTML, and earlier ones wrote Markdown. */
const HTML = /^\s*<(p|div|h[1-6]|ul|ol|blockquote|pre|table|img|hr|br)[\s/>]/i;

/** The data.json of its export. */
export const vikunja: TextFormat = {
  name: 'vikunja',
  recognises: ({ json }) => json?.isArray === true && json.has('tasks', ...CHILDREN) && json.has(...SIGNS),
  read(text, context) {
    const { value, getLine } = parseJson(text, { under: /^tasks$/ });
    const seen = new Set<unknown>();
    for (const project of withChildren(toObjects(value, 'the projects'))) {
      for (const task of sortedBy(toObjects(project.tasks, 'tasks'), 'position')) {
        // Favourites and saved filters list a task a second time.
        if (task.id === undefined || seen.size < seen.add(task.id).size)
          readTask(task, getLine(task), project, context);
      }
    }
  },
};

function* withChildren(projects: JsonObject[]): Generator<JsonObject> {
  const isView = ({ id }: JsonObject): boolean => typeof id === 'number' && id < 0;
  for (const project of [...projects.filter((each) => !isView(each)), ...projects.filter(isView)]) {
    yield project;
    for (const key of CHILDREN) yield* withChildren(toObjects(project[key], key));
  }
}

function readTask(task: JsonObject, line: number, project: JsonObject, context: ReadContext): void {
  const plain = (value: unknown): string =>
    HTML.test(toText(value)) ? htmlToText(toText(value), line) : toText(value);
  const parts = (key: string): JsonObject[] => toObjects(task[key], key, line);
  const item = new AppItem(context, {
    line,
    list: toText(project.title),
    id: task.id,
    title: task.title,
    notes: plain(task.description),
  });
  const { todo, record } = item;
  const [parent] = toObjects(toObject(task.related_tasks).parenttask, 'parenttask', line);
  record.parentKey = toText(parent?.id) || undefined;
  todo.completed = task.done === true;
  todo.completedAt = item.instant(task.done_at);
  todo.due = item.date(task.due_date);
  todo.start = item.date(task.start_date);
  todo.createdAt = item.instant(task.created);
  todo.updatedAt = item.instant(task.updated);
  todo.priority = PRIORITIES[Number(toText(task.priority))];
  if (!todo.priority) item.noteWithWarning('Priority', task.priority);
  if (!todo.completed && project.is_archived === true) item.drop('archived');
  item.label(parts('labels').map(({ title }) => toText(title)));
  readRepeat(task, item);

  item.note('Ends', item.date(task.end_date));
  if (task.percent_done && !todo.completed)
    item.note('Percent complete', String(Math.round(Number(toText(task.percent_done)) * 100)));
  for (const { name, username } of parts('assignees'))
    item.note('Assignee', toText(name) || toText(username));
  for (const { reminder } of parts('reminders')) item.note('Reminder', toText(reminder));
  for (const { file } of parts('attachments')) item.note('Attachment', toText(toObject(file).name));
  for (const { comment, created } of parts('comments')) {
    item.comment(plain(comment), created);
  }
}

function readRepeat({ repeat_after: seconds, repeat_mode: mode }: JsonObject, item: AppItem): void {
  const { todo } = item;
  const days = (Number(toText(seconds)) * SECOND) / DAY;
  if (mode === REPEAT_MODE.monthly) todo.recurrence = 'FREQ=MONTHLY';
  else if (!Number.isInteger(days)) item.noteWithWarning('Repeats', `every ${toText(seconds)} seconds`);
  else if (days > 0) {
    const [frequency, interval] = days % 7 === 0 ? ['WEEKLY', days / 7] : ['DAILY', days];
    todo.recurrence = `FREQ=${frequency}${interval === 1 ? '' : `;INTERVAL=${interval}`}`;
    if (mode === REPEAT_MODE.fromCompletion) todo.repeatFrom = 'completion';
  }
}
