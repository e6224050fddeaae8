import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { decode } from './decode.js';

describe('decoding', () => {
  it.each([
    ['UTF-8', Buffer.from('\ufeff😀é\x1a'), '😀é'],
    ['a fold in a character', Buffer.from('\xc3\r\n \xa9\r\n b', 'latin1'), 'é\n b'],
    ['Windows-1252', Buffer.from('\x80 \xe9', 'latin1'), '€ é'],
    ['UTF-16', iconv.encode('ab😀\r\n', 'utf-16le'), 'ab😀\n'],
  ])('reads %s', (_, bytes, expected) => {
    expect(decode(bytes)).toBe(expected);
  });

  it('reads every kind of line end, wherever a block of the text ends', () => {
    for (let length = 65_526; length <= 65_536; length++) {
      const before = 'a'.repeat(length);
      expect(decode(Buffer.from(`${before}\r\r\nb\r\rc\r`))).toBe(`${before}\nb\n\nc\n`);
    }
  });
});
