import { withPauses } from '../../common/time/pauses.js';
import { searchable } from '../../shared/folding.js';
import { parseSearchFields, SEARCH_FIELDS } from '../../shared/search.js';

/** Looking for many words in a longer text than this can hold up other requests. */
export const LONG_TEXT = 4096;

export function validateSearchFields(qIn: string): string | undefined {
  const known = [...parseSearchFields(qIn)].every((field) => SEARCH_FIELDS.includes(field));
  return known ? undefined : `must be one or more of ${SEARCH_FIELDS.join(', ')}, parted by commas`;
}

/** Those of the words that the text lacks. */
export async function findMissingWords(text: string, words: string[]): Promise<string[]> {
  const folded = searchable(text);
  if (folded.length < LONG_TEXT) return words.filter((word) => !folded.includes(word));
  const missingWords: string[] = [];
  for await (const word of withPauses(words)) if (!folded.includes(word)) missingWords.push(word);
  return missingWords;
}
