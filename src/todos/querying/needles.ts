import { withPauses } from '../../common/time/pauses.js';
import { labelKeys } from './derived-columns.js';
import { LONG_TEXT, placesOf, wordsOf } from './places.js';
import type { Conditions } from './todo-conditions.js';
import type { TodoFilter } from './todo-query.js';

/** A query cannot pause, so it looks for no more than this many needles, and this many characters of each. */
const IN_SQL = 3;
const LENGTH_IN_SQL = 32;

export const HAYSTACKS = ['searchText', 'labelKeys'] as const;
export type Haystacks = Record<(typeof HAYSTACKS)[number], string>;

/** Text that a column must contain. */
export interface Needle {
  column: keyof Haystacks;
  text: string;
}

/** Longest first, since those rule out the most. */
export function needlesOf({ q, qIn, label = [] }: TodoFilter): Needle[] {
  const places = placesOf(qIn);
  const words = places.has('labels') || places.has('comments') ? [] : wordsOf(q);
  const needles = [
    ...label.map((name): Needle => ({ column: 'labelKeys', text: labelKeys([name]) })),
    ...words.map((text): Needle => ({ column: 'searchText', text })),
  ];
  return needles.sort((a, b) => b.text.length - a.text.length);
}

/** Whether the needles alone settle a filter's words. `searchText` holds the title and the notes, and no more. */
export function needlesSuffice({ q, qIn }: TodoFilter): boolean {
  const places = placesOf(qIn);
  return wordsOf(q).length === 0 || (places.size === 2 && places.has('title') && places.has('notes'));
}

/** Adds tests that every match passes. Others may pass them too, unless the needles `fitInSql`. */
export function addNeedles(conditions: Conditions, needles: Needle[], postgres: boolean): void {
  for (const { column, text } of needles.slice(0, IN_SQL)) {
    const start = Array.from(text).slice(0, LENGTH_IN_SQL).join('');
    conditions.add(`${postgres ? 'strpos' : 'instr'}(todo."${column}", ${conditions.bind(start)}) > 0`);
  }
}

export function fitInSql(needles: Needle[]): boolean {
  return needles.length <= IN_SQL && needles.every(({ text }) => text.length <= LENGTH_IN_SQL);
}

export async function holdsAll(row: Haystacks, needles: Needle[]): Promise<boolean> {
  const isShort = row.searchText.length + row.labelKeys.length < LONG_TEXT;
  if (isShort) return needles.every(({ column, text }) => row[column].includes(text));
  for await (const { column, text } of withPauses(needles)) if (!row[column].includes(text)) return false;
  return true;
}
