import { isISO8601, isUUID } from 'class-validator';
import { decodeCursor, encodeCursor, MAX_PAGE, type Page, type PageQuery } from '../../common/http/paging.js';
import { InvalidInput } from '../../common/http/problem.js';
import type { SignIn } from './sign-in.entity.js';

export type Position = Pick<SignIn, 'createdAt' | 'id'>;
type Read = (after: Position, limit: number) => Promise<SignIn[]>;

const START: Position = { createdAt: '', id: '' };

/** As `pageOf`, but in order of creation, since a sign-in's id is random. */
export async function pageOfSignIns({ limit, cursor }: PageQuery, read: Read): Promise<Page<SignIn>> {
  const size = limit ?? MAX_PAGE;
  const found = await read(cursor === undefined ? START : positionIn(cursor), size + 1);
  const items = found.slice(0, size);
  const last = items.at(-1);
  if (!last || found.length <= size) return { items };
  if (limit) return { items, next: encodeCursor([last.createdAt, last.id]) };
  return { items, rest: batchesAfter(last, read) };
}

async function* batchesAfter(start: Position, read: Read): AsyncGenerator<SignIn[]> {
  let after: Position | undefined = start;
  while (after) {
    const batch: SignIn[] = await read(after, MAX_PAGE);
    yield batch;
    after = batch[MAX_PAGE - 1];
  }
}

function positionIn(cursor: string): Position {
  const [createdAt, id] = decodeCursor(cursor);
  if (isISO8601(createdAt) && isUUID(id)) return { createdAt, id } as Position;
  throw InvalidInput.at('cursor', 'must come from the page before');
}
