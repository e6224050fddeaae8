import { pipeline } from 'node:stream/promises';
import type { BusboyHeaders } from '@fastify/busboy';
import { withPauses } from '../time/pauses.js';
import { InvalidInput } from './problem.js';

const MAX_PARTS = 1000;
const CHUNK_BYTES = 64 * 1024;

interface Part {
  name: string;
  fileName?: string;
  isBase64: boolean;
  chunks: Buffer[];
}

/** Some clients give a plain body this content type, so the first bytes must agree. */
export function isMultipart(bytes: Buffer, type: string): boolean {
  return /^multipart\/.*boundary=/i.test(type) && bytes.toString('latin1', 0, 2) === '--';
}

export async function parseForm(bytes: Buffer, type: string): Promise<FormData> {
  const parts = await parseParts(bytes, type, MAX_PARTS);
  if (parts.length > MAX_PARTS) throw InvalidInput.at('body', `is a form with more than ${MAX_PARTS} parts`);
  const form = new FormData();
  for (const part of parts) {
    const content = joinContent(part);
    form.append(part.name, part.fileName === undefined ? content.toString() : new Blob([content]));
  }
  return form;
}

/** The content of a form's only part, byte for byte. */
export async function readOnlyPart(bytes: Buffer, type: string): Promise<Buffer> {
  const [part, another] = await parseParts(bytes, type, 1);
  if (!part || another)
    throw InvalidInput.at('body', 'must be the file itself, or a form with that one part');
  return joinContent(part);
}

/**
 * Stops at the first part over the limit. This is the parser of @fastify/multipart, without that plugin,
 * which reads the request itself: our bodies have been read already, within their limit.
 */
async function parseParts(bytes: Buffer, type: string, limit: number): Promise<Part[]> {
  const { Busboy } = await import('@fastify/busboy');
  const parts: Part[] = [];
  function* chunks(): Generator<Buffer> {
    for (let at = 0; at < bytes.length && parts.length <= limit; at += CHUNK_BYTES)
      yield bytes.subarray(at, at + CHUNK_BYTES);
  }
  try {
    const headers: BusboyHeaders = { 'content-type': type };
    // Busboy would decode a part that it does not take for a file.
    const parser = new Busboy({ headers, isPartAFile: () => true });
    parser.on('file', (name, stream, fileName, encoding) => {
      const part: Part = { name, fileName, isBase64: encoding === 'base64', chunks: [] };
      parts.push(part);
      stream.on('data', (chunk: Buffer) => part.chunks.push(chunk));
      stream.on('error', (error) => parser.destroy(error));
    });
    await pipeline(withPauses(chunks()), parser);
  } catch {
    if (parts.length <= limit) throw InvalidInput.at('body', 'is a multipart form that cannot be read');
  }
  return parts;
}

function joinContent({ chunks, isBase64 }: Part): Buffer {
  const content = Buffer.concat(chunks);
  return isBase64 ? Buffer.from(content.toString('latin1'), 'base64') : content;
}
