import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { decode } from './decode.js';

const CHUNK = 65_536;

/** The bytes, placed in every way across the seam between two chunks. */
function acrossSeam(bytes: Buffer, unit: Buffer = Buffer.from('a')) {
  return Array.from({ length: bytes.length / unit.length + 1 }, (_, shift) => {
    const before = CHUNK / unit.length - shift;
    return { before, file: Buffer.concat([Buffer.alloc(before * unit.length, unit), bytes]) };
  });
}

describe('decoding in chunks', () => {
  it.each([
    ['UTF-8', Buffer.from('😀é'), '😀é'],
    ['line ends', Buffer.from('\r\r\nb\r\rc\r'), '\nb\n\nc\n'],
    ['a fold in a character', Buffer.from('\xc3\r\n \xa9\r\n b', 'latin1'), 'é\n b'],
    ['Windows-1252', Buffer.from('\x80 \xe9', 'latin1'), '€ é'],
    ['UTF-16', iconv.encode('😀\r\n', 'utf-16le'), '😀\n', iconv.encode('a', 'utf-16le')],
  ])('reads %s across a seam', async (_, bytes, expected, unit?: Buffer) => {
    for (const { before, file } of acrossSeam(bytes, unit)) {
      const text = await decode(file);
      const pieces = [];
      for await (const { piece } of text.part(before - 3).pieces(4)) pieces.push(piece.toWellFormed());
      expect(pieces.join('')).toBe(`aaa${expected}`);
    }
  });

  it('finds a foreign encoding across a seam', async () => {
    for (const { file } of acrossSeam(Buffer.from('\n\xcf\xf0\xe8\xe2', 'latin1')))
      await expect(decode(file)).rejects.toThrow(/^Line 2: .*Save the file as UTF-8/);
  });
});
