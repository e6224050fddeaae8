import type { JsonObject } from '../../common/text/json.js';
import { SECOND } from '../../common/time/instant.js';
import { InvalidFile, tooManyError } from './file-errors.js';
import { toObject, toText } from './parsing/json-values.js';
import { COLUMNS, toColumnKeys } from './tables/columns.js';

const words = (...lists: string[]): string[] => lists.join(' ').split(/\s+/);

/** The likeliest first. Any record may use any of them. */
const TITLES = words('title text name task todo label content', COLUMNS.title, 'description message');
const TICKS = words('completed done isdone iscompleted complete iscomplete checked', COLUMNS.completed);
const SUBTASKS = words('subtasks subtodos children checklist steps tasks todos items');
const DATES = new Set(words(COLUMNS.due, COLUMNS.start, COLUMNS.createdAt, COLUMNS.completedAt, ...TICKS));
const NAMED = new Set(words(COLUMNS.labels, COLUMNS.comments, COLUMNS.list));
const MEANINGFUL = new Set(words(...TITLES, ...TICKS, ...SUBTASKS, ...Object.values(COLUMNS)));
const MAX_KEYS = 500;
/** A record takes room for every key before its last, so a small file could fill the memory. */
const MAX_CELLS = 10_000_000;
/** A number from here on counts seconds since 1970, and then milliseconds. */
const EPOCH = { seconds: 1e8, milliseconds: 1e11, end: 1e14 };

export function hasTitleKey(keys: string[]): boolean {
  return toColumnKeys(keys).some((key) => TITLES.includes(key));
}

export function hasFieldKey(keys: string[]): boolean {
  return toColumnKeys(keys).some((key) => MEANINGFUL.has(key));
}

export interface LooseRecord {
  title: string;
  cells: string[];
  subtasks: unknown[];
}

/** Makes a table's columns of the keys that a file's records have, whatever their case. */
export class LooseKeys {
  readonly names = ['title', 'completed'];
  private cellCount = 0;
  private readonly plain = new Map<string, string>();
  private readonly columns = new Map<string, number>();

  read(given: JsonObject, line: number): LooseRecord {
    const keys = Object.keys(given).filter((key) => given[key] != null);
    const byPlain = new Map(keys.map((key) => [this.normaliseKey(key, line), key]));
    const first = (names: string[], fits: (value: unknown) => boolean): string | undefined =>
      byPlain.get(
        names.find((name) => byPlain.has(name) && fits(given[byPlain.get(name) as string])) as string,
      );
    const title = first(TITLES, (value) => typeof value === 'string');
    const tick = first(TICKS, (value) => typeof value !== 'object');
    const subtasks = first(SUBTASKS, (value) => Array.isArray(value) && value.every(isSubtask));

    // A row with no title would be passed over as a spare one.
    const cells = ['Untitled'];
    for (const key of keys) {
      if (key === title || key === subtasks) continue;
      const plain = this.normaliseKey(key, line);
      const column = key === tick ? 1 : this.findColumnIndex(byPlain.get(plain) === key ? plain : key, key);
      cells[column] = toCell(plain, given[key]);
    }
    this.cellCount += cells.length;
    if (this.cellCount > MAX_CELLS) throw tooManyError('cells, as a table of its keys', MAX_CELLS);
    const text = title === undefined ? '' : (given[title] as string);
    if (text.trim()) cells[0] = text;
    return { title: text, cells, subtasks: subtasks === undefined ? [] : (given[subtasks] as unknown[]) };
  }

  private normaliseKey(key: string, line: number): string {
    if (!this.plain.has(key) && this.plain.set(key, toColumnKeys([key])[0] || key).size > MAX_KEYS)
      throw new InvalidFile(line, `the todos have more than ${MAX_KEYS} different keys`);
    return this.plain.get(key) as string;
  }

  private findColumnIndex(plain: string, name: string): number {
    if (!this.columns.has(plain)) this.columns.set(plain, this.names.push(name) - 1);
    return this.columns.get(plain) as number;
  }
}

function isSubtask(value: unknown): boolean {
  return typeof value === 'string' || hasTitleKey(Object.keys(toObject(value)).slice(0, 50));
}

function toCell(plain: string, value: unknown): string {
  if (typeof value === 'number' && DATES.has(plain) && value >= EPOCH.seconds && value < EPOCH.end)
    return new Date(value < EPOCH.milliseconds ? value * SECOND : value).toISOString();
  if (Array.isArray(value) && value.length === 0) return '';
  if (!NAMED.has(plain)) return toText(value);
  return Array.isArray(value) ? JSON.stringify(value.map(getName)) : getName(value);
}

/** A label, a comment or a list may be an object. */
function getName(value: unknown): string {
  const { name, title, body, text } = toObject(value);
  return toText(name ?? title ?? body ?? text ?? value);
}
