import { searchable } from './folding.js';

/** The parts of a todo that a search can look in. */
export const SEARCH_FIELDS = ['title', 'notes', 'labels', 'comments'] as const;
export type SearchField = (typeof SEARCH_FIELDS)[number];

/** Reads a filter's `qIn`. */
export function parseSearchFields(qIn = 'title,notes'): Set<SearchField> {
  return new Set(qIn.split(',').map((name) => name.trim() as SearchField));
}

/** The distinct words of a filter's `q`, folded. A todo matches if it contains them all. */
export function splitSearchWords(q = ''): string[] {
  return [...new Set(searchable(q).match(/\S+/g))];
}
