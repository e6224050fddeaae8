import type { IncomingMessage } from 'node:http';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { getRequest } from '../../../common/http/access.js';
import { baseUrl, getOrigin } from '../../../common/http/base-url.js';
import { NotFound } from '../../../common/http/problem.js';

export const MOUNT = '/compat';
const API_PREFIX = /^\/api(\/v1)?(?=\/.)/i;

/** The requests that came in on the port of `tickbox json-server`, whose URLs have no /compat. */
export const rootPortRequests = new WeakSet<IncomingMessage>();

/** What a request's URL names. */
export interface RecordPath {
  /** Empty at the root. */
  collection: string;
  id?: string;
  /** The `/users/1` of `/users/1/todos`. */
  parent?: { collection: string; id: string };
  /** The URL of /compat as the caller reaches it. `path` and `search` follow it. */
  base: string;
  path: string;
  search: string;
}

export function parseRecordPath(request: FastifyRequest): RecordPath {
  const [, path = '', search = ''] = /^\/[^/?]*([^?]*)\??(.*)$/s.exec(request.url) ?? [];
  const base = rootPortRequests.has(request.raw) ? getOrigin(request) : baseUrl() + MOUNT;
  const url = { base, path, search };
  const segments = path.replace(API_PREFIX, '').split('/').filter(Boolean).map(decodeURIComponent);
  const [first = '', id, nested] = segments;
  if (segments.length > 3 || id?.includes('\0')) throw new NotFound('path');
  if (id === undefined || nested === undefined) return { ...url, collection: first, id };
  return { ...url, collection: nested, parent: { collection: first, id } };
}

export const ParsedPath = createParamDecorator((_: unknown, context: ExecutionContext) =>
  parseRecordPath(getRequest(context)),
);
