import { createHash, hash } from 'node:crypto';
import { isRecord } from '../../common/text/json.js';
import type { Pace } from '../../common/time/pace.js';
import type { TodoRecord } from '../formats/records.js';

/** From the top of what is hashed down to a comment inside a JSON file's todo. */
const LEVELS_ABOVE_COMMENT = 4;
const DIGEST_LENGTH = 22;

export function digest(text: string): string {
  return hash('sha256', text, 'base64url').slice(0, DIGEST_LENGTH);
}

/**
 * What recognises a record in a later import. It is stored, so what it is computed from must never change.
 * A record's comments may fill the whole file, so these are hashed one at a time.
 */
export async function contentDigest(
  { identity, todo, comments = [] }: TodoRecord,
  listName: string | undefined,
  pace: Pace,
): Promise<string> {
  const content = [listName, identity ?? [todo, comments]];
  if (identity !== undefined || comments.length <= 1) return digest(JSON.stringify(content));
  const running = createHash('sha256');
  for (const piece of jsonPieces(content, LEVELS_ABOVE_COMMENT)) {
    running.update(piece);
    if (pace.isDue) await pace.rest();
  }
  return running.digest('base64url').slice(0, DIGEST_LENGTH);
}

/** What JSON.stringify gives for plain data, cut between the members of the outer levels. */
function* jsonPieces(value: unknown, levels: number, before = ''): Generator<string> {
  if (levels > 0 && Array.isArray(value)) {
    yield `${before}[`;
    for (const [index, item] of value.entries())
      yield* jsonPieces(item ?? null, levels - 1, index > 0 ? ',' : '');
    yield ']';
  } else if (levels > 0 && isRecord(value) && Array.isArray(value.comments)) {
    yield `${before}{`;
    const members = Object.entries(value).filter(([, member]) => member !== undefined);
    for (const [index, [name, member]] of members.entries())
      yield* jsonPieces(member, levels - 1, `${index > 0 ? ',' : ''}${JSON.stringify(name)}:`);
    yield '}';
  } else {
    yield before + JSON.stringify(value);
  }
}
