// Splits a json-server record into a todo's fields and `extra`, and builds it again.
import { isDeepStrictEqual } from 'node:util';
import { getFields, takesAsItIs } from '../../../common/mapping/field.js';
import type { JsonObject } from '../../../common/text/json.js';
import { distinctLabels } from '../../../shared/folding.js';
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

/** How a record maps to its todo. It is stored as JSON, so these property names must stay. */
export interface RecordLayout {
  /** The record's keys, in their order. */
  names: string[];
  /** The record's key for each field of the todo, such as `{ title: 'text', completed: 'done' }`. */
  shown: Record<string, string>;
  /**
   * Fields that could not take the record's value, such as `priority: 'Moyen'`, with the value that each had then.
   * The record's value is kept in `extra`, and is served until the field is changed outside /compat.
   */
  masked: JsonObject;
}

/** For a todo that was created outside /compat. It uses the keys of the `other` record. */
export function defaultLayout(other?: RecordLayout): RecordLayout {
  const { title = 'title', completed = 'completed' } = other?.shown ?? {};
  return { names: ['id', title, completed], shown: { title, completed }, masked: {} };
}

export function findTitleName(record: JsonObject): string | undefined {
  return TITLE_NAMES.find((name) => typeof record[name] === 'string');
}

/** `before` is the todo that the record replaces, with its layout. */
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

export function buildRecord(todo: Fields, layout: RecordLayout, id: Alias): JsonObject {
  const { names, shown } = layout;
  const extra = todo.extra as JsonObject;
  const values = new Map(Object.entries(extra));
  for (const [field, name] of Object.entries(shown)) {
    if (!isMasked(field, todo, layout)) values.set(name, todo[field]);
  }
  // A record that has no key for these gets one when they are changed outside /compat.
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
  const same = [...getFields(RecordFieldsDto).keys()].filter(isShown);
  const shown = Object.fromEntries(same.map((field) => [field, field]));
  const title = findTitleName(record);
  const completed = COMPLETED_NAMES.find((name) => typeof record[name] === 'boolean');
  return { ...shown, ...(title && { title }), ...(completed && { completed }) };
}

/** Whether the REST API would store the value and return it unchanged. */
function fitsField(name: string, value: unknown): boolean {
  const field = getFields(RecordFieldsDto).get(name);
  if (!field || !takesAsItIs(field, value)) return false;
  return name !== 'labels' || distinctLabels(value as string[]).length === (value as string[]).length;
}

/** Cuts and cleans a value until it is a valid title. */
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
