import { withPauses } from '../../common/time/pauses.js';
import { parseSearchFields, splitSearchWords } from '../../shared/search.js';
import { labelKeys } from './derived-columns.js';
import { LONG_TEXT } from './search-fields.js';
import type { Conditions } from './todo-conditions.js';
import type { TodoFilter } from './todo-query.js';

/** A query cannot pause, so it looks for no more than this many terms, and this many characters of each. */
const IN_SQL = 3;
const LENGTH_IN_SQL = 32;

export const SEARCH_COLUMNS = ['searchText', 'labelKeys'] as const;
export type SearchColumns = Record<(typeof SEARCH_COLUMNS)[number], string>;

/** Text that a column must contain. */
export interface SearchTerm {
  column: keyof SearchColumns;
  text: string;
}

/** Longest first, since those rule out the most. */
export function getSearchTerms({ q, qIn, label = [] }: TodoFilter): SearchTerm[] {
  const fields = parseSearchFields(qIn);
  const words = fields.has('labels') || fields.has('comments') ? [] : splitSearchWords(q);
  const terms = [
    ...label.map((name): SearchTerm => ({ column: 'labelKeys', text: labelKeys([name]) })),
    ...words.map((text): SearchTerm => ({ column: 'searchText', text })),
  ];
  return terms.sort((a, b) => b.text.length - a.text.length);
}

/** Whether the terms alone settle a filter's words. `searchText` holds the title and the notes, and no more. */
export function areTermsEnough({ q, qIn }: TodoFilter): boolean {
  const fields = parseSearchFields(qIn);
  return (
    splitSearchWords(q).length === 0 || (fields.size === 2 && fields.has('title') && fields.has('notes'))
  );
}

/** Adds tests that every match passes. Others may pass them too, unless the terms `fitInSql`. */
export function addSearchTerms(conditions: Conditions, terms: SearchTerm[], postgres: boolean): void {
  for (const { column, text } of terms.slice(0, IN_SQL)) {
    const start = Array.from(text).slice(0, LENGTH_IN_SQL).join('');
    conditions.add(`${postgres ? 'strpos' : 'instr'}(todo."${column}", ${conditions.bind(start)}) > 0`);
  }
}

export function fitInSql(terms: SearchTerm[]): boolean {
  return terms.length <= IN_SQL && terms.every(({ text }) => text.length <= LENGTH_IN_SQL);
}

export async function containsAll(row: SearchColumns, terms: SearchTerm[]): Promise<boolean> {
  const isShort = row.searchText.length + row.labelKeys.length < LONG_TEXT;
  if (isShort) return terms.every(({ column, text }) => row[column].includes(text));
  for await (const { column, text } of withPauses(terms)) if (!row[column].includes(text)) return false;
  return true;
}
