import { isISO8601, isUUID } from 'class-validator';
import { decodeCursor, encodeCursor, MAX_PAGE, type Page, type PageQuery } from '../../common/http/paging.js';
import { InvalidInput } from '../../common/http/problem.js';
import type { SignIn } from './sign-in.entity.js';

export type SignInCursor = Pick<SignIn, 'createdAt' | 'id'>;
type FindSignIns = (after: SignInCursor, limit: number) => Promise<SignIn[]>;

const START: SignInCursor = { createdAt: '', id: '' };

/** Pages by creation time. Other collections page by id, but a sign-in's id is random. */
export async function paginateSignIns(
  { limit, cursor }: PageQuery,
  find: FindSignIns,
): Promise<Page<SignIn>> {
  const size = limit ?? MAX_PAGE;
  const found = await find(cursor === undefined ? START : decodeSignInCursor(cursor), size + 1);
  const items = found.slice(0, size);
  const last = items.at(-1);
  if (!last || found.length <= size) return { items };
  if (limit) return { items, next: encodeCursor([last.createdAt, last.id]) };
  return { items, rest: findBatchesAfter(last, find) };
}

async function* findBatchesAfter(start: SignInCursor, find: FindSignIns): AsyncGenerator<SignIn[]> {
  let after: SignInCursor | undefined = start;
  while (after) {
    const batch: SignIn[] = await find(after, MAX_PAGE);
    yield batch;
    after = batch[MAX_PAGE - 1];
  }
}

function decodeSignInCursor(cursor: string): SignInCursor {
  const [createdAt, id] = decodeCursor(cursor);
  if (isISO8601(createdAt) && isUUID(id)) return { createdAt, id } as SignInCursor;
  throw InvalidInput.at('cursor', 'must come from the page before');
}
