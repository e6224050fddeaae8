import type { Readable } from 'node:stream';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { messageOf } from '../config/operator-error.js';
import { InvalidInput, Problem } from './problem.js';

export const MIB = 1024 * 1024;
export const MAX_NESTING = 32;
/** In a route's config: its body is a file, which it reads itself. */
export const UPLOAD = 'upload';
/** class-transformer takes time quadratic in an object's keys. */
const MAX_KEYS = 200;
const JSON_TYPE = /^application\/([\w.-]+\+)?json\s*(;|$)/i;
const utf8 = new TextDecoder('utf-8', { fatal: true });

/** An empty body is no body whatever its content type, since many clients label every request as JSON. */
export function parseJsonBodies(server: FastifyInstance): void {
  server.removeAllContentTypeParsers();
  server.addContentTypeParser('*', async (request: FastifyRequest, stream: Readable) => {
    if (UPLOAD in request.routeOptions.config) return undefined;
    const bytes = await readBody(stream, MIB);
    if (bytes.length === 0) return undefined;
    if (!JSON_TYPE.test(request.headers['content-type'] ?? '')) {
      throw new Problem(415, 'unsupported_media_type', 'Send the body with Content-Type: application/json.');
    }
    return parseJson(bytes);
  });
}

export function readBody(stream: Readable, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    let linger: NodeJS.Timeout | undefined;
    const refuse = (): void =>
      reject(new Problem(413, 'body_too_large', `The body is larger than ${limit / MIB} MiB.`));

    stream.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= limit) chunks.push(chunk);
      // Closing on a client that is still sending resets the connection, and it never sees the answer.
      else linger ??= setTimeout(refuse, 500);
    });
    stream.on('end', () => {
      clearTimeout(linger);
      if (size > limit) refuse();
      else resolve(Buffer.concat(chunks));
    });
    stream.on('error', () => reject(InvalidInput.at('body', 'ended early')));
  });
}

function parseJson(bytes: Buffer): unknown {
  let value: unknown;
  try {
    value = JSON.parse(utf8.decode(bytes));
  } catch (error) {
    const message = `The body is not valid JSON in UTF-8: ${messageOf(error).toWellFormed()}`;
    throw new Problem(400, 'malformed_json', message, { errors: [{ field: 'body', message }] });
  }
  checkShape(value, 1);
  return value;
}

function checkShape(value: unknown, depth: number): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > MAX_NESTING) throw InvalidInput.at('body', `is nested more than ${MAX_NESTING} levels deep`);
  const members: unknown[] = Object.values(value);
  if (!Array.isArray(value)) {
    if (members.length > MAX_KEYS)
      throw InvalidInput.at('body', `has an object with more than ${MAX_KEYS} keys`);
    for (const key of ['__proto__', 'constructor']) {
      if (Object.hasOwn(value, key)) throw InvalidInput.at(key, 'is not allowed as a key');
    }
  }
  for (const member of members) checkShape(member, depth + 1);
}
