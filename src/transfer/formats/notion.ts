import { isTimeZone } from '../../common/time/zone.js';
import type { TextFile } from './format.js';
import { findHeader } from './parsing/table.js';
import { type Column, COLUMNS, toColumnKeys, locateColumns } from './tables/columns.js';
import type { Layout } from './tables/layout.js';
import { statusOrStage } from './tables/row-fields.js';
import { type TableFormat, tableFormat } from './tables/table-format.js';
import type { TableRow } from './tables/table-row.js';

/** What follows a page's name in a relation. A path has no spaces, and may have brackets. */
const LINK = / \((?:https?:\/\/\S{1,2000}|\S{1,2000}\.(?:md|csv|html))\)(?:, ?|$)/i;
const PAGE_FILE = / \(\S{0,500}%20[\da-f]{32}\.(?:md|csv|html)\)/i;
const PAGE_URL = / \(https:\/\/(?:\w+\.)?notion\.(?:so|com)\//i;
const DATE = String.raw`[",;\t|][a-z]{3,9} \d\d?, \d{4}`;
const PLAIN_DATE = new RegExp(DATE, 'i');
const RANGE_OR_ZONE = new RegExp(
  String.raw`${DATE}( \d\d?:\d\d(\s[AP]M)?)? (→|\((GMT|UTC|[ECMP][SD]T))`,
  'i',
);
const CHOICE = /[",;\t|](Yes|No|Not started|In progress|Done)([",;\t|]|$)/im;
const ZONED = /^(.*) \((?:(?:GMT|UTC)(?:([+-])(\d\d?)(?::(\d\d))?)?|([\w/]+))\)$/i;
/** The zones that English names by letters. All others are written as GMT and an offset. */
const HOURS_BEHIND = new Map(
  Object.entries({ EDT: 4, EST: 5, CDT: 5, CST: 6, MDT: 6, MST: 7, PDT: 7, PST: 8 }),
);
const TIME = / \d\d?:\d\d(\s[AP]M)?$/i;
/** How many characters of a file are searched for Notion's cells, and of a cell for relations. */
const TELLING = 50_000;

const layout: Layout = {
  columns: {
    ...COLUMNS,
    due: `${COLUMNS.due} dates`,
    list: `${COLUMNS.list} projects`,
    parent: 'parenttask parentitem parent',
    id: undefined,
  },
  titleIsFirst: true,
  ignoredColumns: 'subtasks subtask subitem subitems lasteditedtime',
  label: /[^,]+/g,
  plainText: (cell) => (isRelation(cell) ? parseNames(cell).join(', ') : cell),
  status: statusOrStage,
  schedule,
  finish(row) {
    const [list, ...others] = parseNames(row.cell('list'));
    row.record.list = list;
    row.record.parentKey = parseNames(row.cell('parent'))[0];
    row.note('Also in', others.join(', '));
  },
};

export const notion: TableFormat = {
  ...tableFormat({ name: 'notion', score, header: "the names of Notion's properties", layout }),
  recognises,
};

/** The first row with known names, or else the first of all. */
function score(names: string[]): number {
  const known = locateColumns(names, layout.columns).size;
  return known > 1 ? known : Math.min(names.length, 2) / 4 + known / 4;
}

/** The user names the columns, so only the cells give such a file away. */
function recognises({ text }: TextFile): boolean {
  const header = findHeader(text, score);
  if (!header || header.names.length < 2 || header.names.some((name) => /[.!]$|\[.\] /.test(name)))
    return false;
  const [keys, columns] = [toColumnKeys(header.names), locateColumns(header.names, COLUMNS)];
  const title = columns.get('title');
  const startsWithAnother = title !== 0 && [...columns.values()].includes(0);
  // Prose puts a space after its commas.
  const isProse = columns.size === 0 && header.content.includes(`${header.delimiter} `);
  if (isProse || (columns.has('id') && keys.includes('parentid'))) return false;

  const cells = text.slice(header.end, header.end + TELLING);
  if (PAGE_FILE.test(cells)) return true;
  if (title || startsWithAnother) return false;
  if (PAGE_URL.test(cells) || RANGE_OR_ZONE.test(cells)) return true;
  if (columns.size === 0 || (columns.has('id') && columns.has('parent'))) return false;
  if (keys.includes('parenttask') || keys.includes('parentitem')) return !columns.has('id');
  const hasItsOwnTitle = title === undefined || keys[0] === 'name' || keys[0] === 'taskname';
  return hasItsOwnTitle && PLAIN_DATE.test(cells) && CHOICE.test(cells);
}

function isRelation(cell: string): boolean {
  return cell.length < TELLING && cell.endsWith(')') && (PAGE_FILE.test(cell) || PAGE_URL.test(cell));
}

function parseNames(cell: string): string[] {
  const names = cell.length < TELLING && cell.endsWith(')') ? cell.split(LINK) : [cell];
  return names.filter(Boolean);
}

function schedule(row: TableRow): { start?: string; due?: string } {
  const [first, last] = parseRange(row, 'due', 'Due');
  const [start, end] = parseRange(row, 'start', 'Start');
  if (start && last) row.note('Due', row.cell('due'));
  if (end) row.note('Start', row.cell('start'));
  return { start: start ?? (last && first), due: last ?? first };
}

/** One date, or both ends of `start → end`. The end may be only a time, and either may name the zone of both. */
function parseRange(row: TableRow, column: Column, name: string): (string | undefined)[] {
  const cell = row.cell(column).trim();
  if (!cell) return [];
  const ends = cell.length > 200 ? [] : cell.split('→').map((end) => end.trim());
  const zoned = ends.map((end) => ZONED.exec(end));
  const texts = ends.map((end, index) => zoned[index]?.[1] ?? end);
  const day = texts[0]?.replace(TIME, '');
  const moments = texts.map((text, index) => {
    const zone = resolveZone(zoned[index] ?? zoned.find(Boolean), row.zone);
    const isTimeOnly = index > 0 && ` ${text}`.replace(TIME, '') === '';
    return zone && parseMoment(row, column, isTimeOnly ? `${day} ${text}` : text, zone);
  });
  if ([1, 2].includes(moments.length) && moments.every(Boolean)) return moments;
  row.noteWithWarning(name, cell);
  return [];
}

function parseMoment(row: TableRow, column: Column, text: string, zone: string): string | undefined {
  if (!/^[+-]/.test(zone)) return row.parseDate(column, text, zone);
  return row.parseDate(column, TIME.test(text) ? `${text} ${zone}` : text);
}

/** A zone's name, or an offset such as +02:00. Nothing for an abbreviation that names no one zone. */
function resolveZone(zoned: RegExpExecArray | null | undefined, usual: string): string | undefined {
  if (!zoned) return usual;
  const [, , sign = '+', hours = '0', minutes = '00', name] = zoned;
  if (!name) return `${sign}${hours.padStart(2, '0')}:${minutes}`;
  const behind = HOURS_BEHIND.get(name.toUpperCase());
  if (behind) return `-0${behind}:00`;
  return name.includes('/') && isTimeZone(name) ? name : undefined;
}
