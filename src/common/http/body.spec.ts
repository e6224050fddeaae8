import { randomBytes } from 'node:crypto';
import { Readable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { MIB, readBody } from './body.js';

describe('a body', () => {
  it('comes out whole from chunks of any sizes', async () => {
    const chunks = [1, 1, 5, 70_000, 2, MIB, 3].map((size) => randomBytes(size));
    const body = await readBody(Readable.from(chunks), 2 * MIB);
    expect(body.equals(Buffer.concat(chunks))).toBe(true);
  });
});
