// Splits a json-server record into a todo's fields and `extra`, and builds it again.
import { isDeepStrictEqual } from 'node:util';
import { getFields, takesAsItIs } from '../../../common/mapping/field.js';
import { type JsonObject, own } from '../../../common/text/json.js';
import { distinctLabels } from '../../../shared/folding.js';
import { RecordFieldsDto } from '../dto/record-fields.dto.js';
import type { Alias } from '../records/alias.js';

export const TITLE_NAMES = [
  'title',
  'text',
  'name',
  'task',
  'todo',
  'label',
  'content',
  'description',
  'message',
];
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

interface Stored {
  todo: Fields;
  layout: RecordLayout;
}

const NOTHING_STORED: Stored = {
  todo: { ...DEFAULTS, extra: {} },
  layout: { names: [], shown: {}, masked: {} },
};

/** For a todo that was created outside /compat. It uses the keys of the `other` record. */
export function defaultLayout(other?: RecordLayout): RecordLayout {
  const { title = 'title', completed = 'completed' } = other?.shown ?? {};
  return { names: ['id', title, completed], shown: { title, completed }, masked: {} };
}

export function findTitleName(record: JsonObject): string | undefined {
  return TITLE_NAMES.find((name) => typeof record[name] === 'string');
}

/**
 * `before` is the todo that the record replaces, with its layout. A key that comes back with the value that it was
 * served with changes nothing: its field is not written, and if it was served from `extra` it stays there.
 */
export function splitRecord(
  record: JsonObject,
  before?: Stored,
): { fields: JsonObject; layout: RecordLayout } {
  const { todo, layout } = before ?? NOTHING_STORED;
  const served = before ? buildRecord(todo, layout, 0) : {};
  const isUnchanged = (name: string): boolean => hasSameValue(name, record, served);
  const shown = rematchFieldNames(record, { todo, layout }, served);

  const fields: JsonObject = before ? {} : { title: UNTITLED };
  for (const [field, name] of Object.entries(layout.shown)) {
    const wasShown = field === 'title' ? Object.hasOwn(served, name) : !isMasked(field, todo, layout);
    if (wasShown && field in DEFAULTS && !isUnchanged(name)) fields[field] = DEFAULTS[field];
  }
  const masked: JsonObject = {};
  const taken = new Set(['id']);
  for (const [field, name] of Object.entries(shown)) {
    if (name === layout.shown[field] && isUnchanged(name)) {
      if (isMasked(field, todo, layout)) masked[field] = todo[field];
    } else if (fitsField(field, record[name])) {
      fields[field] = record[name];
    } else {
      if (field === 'title') fields.title = toTitle(record[name]);
      masked[field] = field in fields ? fields[field] : todo[field];
    }
    if (!(field in masked)) taken.add(name);
  }

  const shownBefore = readShownValues({ todo, layout });
  // The record could not show these keys of `extra`, such as `id`, so it cannot have meant to remove them.
  const hidden = Object.entries(todo.extra as JsonObject).filter(
    ([name]) => taken.has(name) && (name === 'id' || shownBefore.has(name)),
  );
  const given = Object.entries(record).filter(([name]) => !taken.has(name));
  fields.extra = Object.fromEntries([...given, ...hidden]);
  return { fields, layout: { names: Object.keys(record), shown, masked } };
}

export function buildRecord(todo: Fields, layout: RecordLayout, id: Alias): JsonObject {
  const { names } = layout;
  const values = new Map([...Object.entries(todo.extra as JsonObject), ...readShownValues({ todo, layout })]);
  values.set('id', id);
  const ordered = new Set([...names.filter((name) => values.has(name)), ...values.keys()]);
  return Object.fromEntries([...ordered].map((name) => [name, values.get(name)]));
}

/** The record's values that come from the todo's own fields, by their keys. */
function readShownValues({ todo, layout }: Stored): Map<string, unknown> {
  const { shown } = layout;
  const values = new Map<string, unknown>();
  for (const [field, name] of Object.entries(shown)) {
    if (!isMasked(field, todo, layout)) values.set(name, todo[field]);
  }
  // A record that has no key for these gets one when they are changed outside /compat.
  if (!shown.title && todo.title !== UNTITLED) values.set('title', todo.title);
  if (!shown.completed && todo.completed) values.set('completed', true);
  return values;
}

function hasSameValue(name: string, record: JsonObject, served: JsonObject): boolean {
  return Object.hasOwn(record, name) && isDeepStrictEqual(record[name], own(served, name));
}

function isMasked(field: string, todo: Fields, { masked }: RecordLayout): boolean {
  return Object.hasOwn(masked, field) && isDeepStrictEqual(masked[field], todo[field]);
}

/** An unchanged key keeps the field that it had. It gains one only where the record has lost that field's key. */
function rematchFieldNames(
  record: JsonObject,
  { todo, layout }: Stored,
  served: JsonObject,
): Record<string, string> {
  const isUnchanged = (name: string): boolean => hasSameValue(name, record, served);
  const isLost = (name?: string): boolean =>
    name !== undefined && Object.hasOwn(served, name) && !Object.hasOwn(record, name);
  const inherited = Object.entries(matchFieldNames(record)).filter(([field]) => isLost(layout.shown[field]));
  const kept = Object.entries(layout.shown).filter(([, name]) => isUnchanged(name));
  const shownBefore = readShownValues({ todo, layout });
  const candidates = Object.entries(record).filter(([name]) => !isUnchanged(name) || shownBefore.has(name));
  return {
    ...Object.fromEntries([...inherited, ...kept]),
    ...matchFieldNames(Object.fromEntries(candidates)),
  };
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
