import { withPauses } from '../../common/time/pauses.js';
import { searchable } from '../../shared/folding.js';

/** Looking for many words in a longer text than this can hold up other requests. */
export const LONG_TEXT = 4096;
const PLACES = ['title', 'notes', 'labels', 'comments'] as const;

/** Where a search may look. */
export type Place = (typeof PLACES)[number];

export function placesOf(qIn = 'title,notes'): Set<Place> {
  return new Set(qIn.split(',').map((name) => name.trim() as Place));
}

export function placesFault(qIn: string): string | undefined {
  const known = [...placesOf(qIn)].every((place) => PLACES.includes(place));
  return known ? undefined : `must be one or more of ${PLACES.join(', ')}, parted by commas`;
}

export function wordsOf(q = ''): string[] {
  return [...new Set(searchable(q).match(/\S+/g))];
}

/** Those of the words that the text lacks. */
export async function lackingIn(text: string, words: string[]): Promise<string[]> {
  const folded = searchable(text);
  if (folded.length < LONG_TEXT) return words.filter((word) => !folded.includes(word));
  const lacking: string[] = [];
  for await (const word of withPauses(words)) if (!folded.includes(word)) lacking.push(word);
  return lacking;
}
