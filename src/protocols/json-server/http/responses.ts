import type { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import type { AuthenticatedRequest } from '../../../common/http/access.js';
import { assertUnconditional } from '../../../common/http/preconditions.js';
import { sendTag } from '../../../common/http/resource-headers.js';
import { JSON_TYPE, streamResponse } from '../../../common/http/streaming.js';
import type { JsonObject } from '../../../common/text/json.js';
import type { Listing } from '../query/selection.js';
import type { Links } from '../query/slice.js';
import { toText } from '../query/values.js';
import type { StoredRecord } from '../records/record-store.js';
import type { RecordPath } from './record-path.js';
import { markTodo } from './record-tag.js';

/** A listing of more characters is streamed. */
const MAX_UNSTREAMED_LENGTH = 256 * 1024;

/** A record that is not there is an empty object, as in json-server. */
export function sendRecord(reply: FastifyReply, stored: StoredRecord | undefined): JsonObject {
  if (!stored) void reply.status(404);
  // An alias can pass to another todo, and `_embed` adds other records, so the version alone will not do.
  else if (stored.todo) sendTag(reply, stored.todo.version, stored.record, markTodo(stored.todo.id));
  else assertUnconditional(reply.request);
  return stored?.record ?? {};
}

export function sendCreated(
  reply: FastifyReply,
  { base, path, parent, collection }: RecordPath,
  stored: StoredRecord,
): JsonObject {
  const within = parent ? `/${encodeURIComponent(collection)}` : path.replace(/\/+$/, '');
  void reply.header('location', `${base}${within}/${encodeURIComponent(toText(stored.record.id))}`);
  return sendRecord(reply, stored);
}

export async function sendListing(
  reply: FastifyReply,
  path: RecordPath,
  listing: Listing,
): Promise<string | Readable> {
  const { total, links } = listing;
  if (total !== undefined) void reply.header('x-total-count', total);
  if (links) void reply.header('link', linkHeader(path, links));
  void reply.type(JSON_TYPE);
  const pieces = serializeListing(listing);
  let text = '';
  while (text.length <= MAX_UNSTREAMED_LENGTH) {
    const piece = await pieces.next();
    if (piece.done) return text;
    text += piece.value;
  }
  return streamResponse(reply.request as AuthenticatedRequest, prepend(text, pieces), await listing.watch());
}

async function* prepend(start: string, rest: AsyncIterable<string>): AsyncGenerator<string> {
  yield start;
  yield* rest;
}

async function* serializeListing({ envelope, chunks }: Listing): AsyncGenerator<string> {
  yield envelope ? `${JSON.stringify(envelope).slice(0, -1)},"data":[` : '[';
  let separator = '';
  for await (const records of chunks) {
    for (const record of records) {
      yield separator + JSON.stringify(record);
      separator = ',';
    }
  }
  yield envelope ? ']}' : ']';
}

function linkHeader({ base, path, search }: RecordPath, links: Links): string {
  const pageUrl = (page: number): string =>
    `${base}${path}?${search.replace(/(?<=^|&)_page=[^&]*/, `_page=${page}`)}`;
  return Object.entries(links)
    .map(([relation, page]) => `<${pageUrl(page)}>; rel="${relation}"`)
    .join(', ');
}
