// A record as a todo's fields and `extra`, and back again.
import { isDeepStrictEqual } from 'node:util';
import { fieldsOf, takesAsItIs } from '../../../common/mapping/field.js';
import { distinctLabels } from '../../../shared/folding.js';
import type { JsonObject } from '../../../common/text/json.js';
import { RecordFieldsDto } from '../dto/record-fields.dto.js';
import type { Alias } from '../records/alias.js';

export const TITLE_NAMES = ['title', 'text', 'name', 'task', 'todo', 'label', 'content', 'description'];
export const COMPLETED_NAMES = [
  'completed',
  'done',
  'isDone',
  'isCompleted',
  'complete',
  'isComplete',
  'checked',
];
const UNTITLED = 'Untitled';
const MAX_TITLE = 1000;
/** What a field goes back to when its record no longer has it. Others, such as `order`, stay. */
const DEFAULTS: JsonObject = {
  title: UNTITLED,
  completed: false,
  notes: '',
  priority: 'none',
  labels: [],
  due: null,
  start: null,
};

type Fields = Readonly<JsonObject>;

/** How a record shows its todo. */
export interface RecordLayout {
  /** The record's names, in their order. */
  names: string[];
  /** For each field of the todo that the record shows, the name that it has there. */
  shown: Record<string, string>;
  /**
   * Fields that could not take the record's value, which is in `extra` instead, and what each held then.
   * The record shows its own value until the field is changed elsewhere.
   */
  masked: JsonObject;
}

/** For a todo that was made elsewhere, in the names of another record. */
export function defaultLayout(other?: RecordLayout): RecordLayout {
  const { title = 'title', completed = 'completed' } = other?.shown ?? {};
  return { names: ['id', title, completed], shown: { title, completed }, masked: {} };
}

export function findTitleName(record: JsonObject): string | undefined {
  return TITLE_NAMES.find((name) => typeof record[name] === 'string');
}

/** Takes a record apart. `before` is the todo that it is to replace, and how that one was shown. */
export function splitRecord(
  record: JsonObject,
  before?: { todo: Fields; layout: RecordLayout },
): { fields: JsonObject; layout: RecordLayout } {
  const shown = matchFieldNames(record);
  const fields: JsonObject = before ? {} : { title: UNTITLED };
  for (const field of Object.keys(before?.layout.shown ?? {})) {
    const wasShown = field === 'title' || (before && !isMasked(field, before.todo, before.layout));
    if (wasShown && field in DEFAULTS) fields[field] = DEFAULTS[field];
  }
  const masked: JsonObject = {};
  const taken = new Set(['id']);
  for (const [field, name] of Object.entries(shown)) {
    if (fitsField(field, record[name])) {
      fields[field] = record[name];
      taken.add(name);
    } else {
      if (field === 'title') fields.title = toTitle(record[name]);
      const current = field in fields ? fields : (before?.todo ?? DEFAULTS);
      masked[field] = current[field];
    }
  }
  fields.extra = Object.fromEntries(Object.entries(record).filter(([name]) => !taken.has(name)));
  return { fields, layout: { names: Object.keys(record), shown, masked } };
}

/** Puts a record together, as its todo now stands. */
export function buildRecord(todo: Fields, layout: RecordLayout, id: Alias): JsonObject {
  const { names, shown } = layout;
  const extra = todo.extra as JsonObject;
  const values = new Map(Object.entries(extra));
  for (const [field, name] of Object.entries(shown)) {
    if (!isMasked(field, todo, layout)) values.set(name, todo[field]);
  }
  // A record with no name for these still shows that they were changed elsewhere.
  if (!shown.title && todo.title !== UNTITLED) values.set('title', todo.title);
  if (!shown.completed && todo.completed) values.set('completed', true);
  values.set('id', id);
  const ordered = new Set([...names.filter((name) => values.has(name)), ...values.keys()]);
  return Object.fromEntries([...ordered].map((name) => [name, values.get(name)]));
}

function isMasked(field: string, todo: Fields, { masked }: RecordLayout): boolean {
  return Object.hasOwn(masked, field) && isDeepStrictEqual(masked[field], todo[field]);
}

function matchFieldNames(record: JsonObject): Record<string, string> {
  const isShown = (field: string): boolean =>
    field in DEFAULTS ? Object.hasOwn(record, field) : field !== 'extra' && fitsField(field, record[field]);
  const same = [...fieldsOf(RecordFieldsDto).keys()].filter(isShown);
  const shown = Object.fromEntries(same.map((field) => [field, field]));
  const title = findTitleName(record);
  const completed = COMPLETED_NAMES.find((name) => typeof record[name] === 'boolean');
  return { ...shown, ...(title && { title }), ...(completed && { completed }) };
}

/** Whether the strict API would store the value, and give it back the same. */
function fitsField(name: string, value: unknown): boolean {
  const field = fieldsOf(RecordFieldsDto).get(name);
  if (!field || !takesAsItIs(field, value)) return false;
  return name !== 'labels' || distinctLabels(value as string[]).length === (value as string[]).length;
}

/** As much of it as a title can hold. */
function toTitle(value: unknown): string {
  if (typeof value !== 'string') return UNTITLED;
  const characters = Array.from(
    value
      .slice(0, 2 * MAX_TITLE)
      .toWellFormed()
      .replaceAll('\0', ' '),
  );
  const title = characters.slice(0, MAX_TITLE).join('');
  return title.trim() === '' ? UNTITLED : title;
}
