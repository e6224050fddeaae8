import type { Readable } from 'node:stream';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { getErrorMessage } from '../config/operator-error.js';
import { isDeeperThan, isRecord } from '../text/json.js';
import { InvalidInput, Problem } from './problem.js';

export const MIB = 1024 * 1024;
export const MAX_NESTING = 32;
/** In a route's config: its body is a file, which it reads itself. */
export const UPLOAD = 'upload';
const MAX_KEYS = 200;
/** The member that holds a client's own data, in which any keys are plain data. */
const FREE_FORM = 'extra';
const JSON_TYPE = /^application\/([\w.-]+\+)?json\s*(;|$)/i;
const MEDIA_TYPE = /^[\w.+-]+\/[\w.+-]+\s*(;|$)/;
const utf8 = new TextDecoder('utf-8', { fatal: true });

/** An empty body is no body whatever its content type, since many clients label every request as JSON. */
export function parseJsonBodies(server: FastifyInstance): void {
  server.addHook('onRequest', ({ headers, routeOptions }, _reply, done) => {
    // Fastify would refuse a type such as "json", though this route takes any.
    const type = headers['content-type'];
    if (type !== undefined && UPLOAD in routeOptions.config && !MEDIA_TYPE.test(type))
      delete headers['content-type'];
    done();
  });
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
    let buffer: Buffer = Buffer.alloc(0);
    let size = 0;
    let refusalTimer: NodeJS.Timeout | undefined;
    const refuse = (): void =>
      reject(new Problem(413, 'body_too_large', `The body is larger than ${limit / MIB} MiB.`));

    stream.on('data', (chunk: Buffer) => {
      const filled = size;
      size += chunk.length;
      if (size <= limit) buffer = appendChunk(buffer, filled, chunk, limit);
      // Closing on a client that is still sending resets the connection, and it never sees the answer.
      else refusalTimer ??= setTimeout(refuse, 500);
      // Node would take in two megabytes at every turn of the event loop.
      if (size > MIB) {
        stream.pause();
        setImmediate(() => stream.resume());
      }
    });
    stream.on('end', () => {
      clearTimeout(refusalTimer);
      if (size > limit) refuse();
      else resolve(buffer.subarray(0, size));
    });
    const abandon = (): void => reject(InvalidInput.at('body', 'ended early'));
    stream.on('error', abandon);
    // A client may have left before its body was asked for, and then no event comes.
    if (stream.destroyed) abandon();
  });
}

/** Copies chunks as they come: joining 64 MiB of them at the end, or a million tiny ones, holds the event loop. */
function appendChunk(buffer: Buffer, filled: number, chunk: Buffer, limit: number): Buffer {
  if (filled === 0) return chunk;
  const needed = filled + chunk.length;
  let target = buffer;
  if (needed > buffer.length) {
    // The system gives a large buffer its memory only as it is written to.
    target = Buffer.allocUnsafe(needed > MIB ? limit : needed * 2);
    buffer.copy(target, 0, 0, filled);
  }
  chunk.copy(target, filled);
  return target;
}

export function malformedJson(error: unknown): Problem {
  const message = `The body is not valid JSON in UTF-8: ${getErrorMessage(error).toWellFormed()}`;
  return new Problem(400, 'malformed_json', message, { errors: [{ field: 'body', message }] });
}

function parseJson(bytes: Buffer): unknown {
  let value: unknown;
  try {
    value = JSON.parse(utf8.decode(bytes));
  } catch (error) {
    throw malformedJson(error);
  }
  if (isDeeperThan(value, MAX_NESTING))
    throw InvalidInput.at('body', `is nested more than ${MAX_NESTING} levels deep`);
  checkKeys(value);
  return value;
}

function checkKeys(value: unknown): void {
  if (Array.isArray(value)) value.forEach(checkKeys);
  if (!isRecord(value)) return;
  const keys = Object.keys(value);
  if (keys.length > MAX_KEYS) throw InvalidInput.at('body', `has an object with more than ${MAX_KEYS} keys`);
  for (const key of keys) {
    if (key === '__proto__' || key === 'constructor') throw InvalidInput.at(key, 'is not allowed as a key');
    if (key !== FREE_FORM) checkKeys(value[key]);
  }
}
