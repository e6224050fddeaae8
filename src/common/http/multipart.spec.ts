import { describe, expect, it } from 'vitest';
import { readOnlyPart, parseForm } from './multipart.js';

const TYPE = 'multipart/form-data; boundary=b';
const part = (content: string, header = '') =>
  `--b\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n${header}\r\n${content}\r\n`;
const form = (...parts: string[]) => Buffer.from(`${parts.join('')}--b--\r\n`);

describe('a form', () => {
  it('gives its only part, wherever that ends', async () => {
    for (let length = 65_525; length < 65_540; length++) {
      const content = 'a\r\n--'.padStart(length, 'a');
      expect(String(await readOnlyPart(form(part(content)), TYPE))).toBe(content);
    }
  });

  it('may have its part in base64', async () => {
    const content = 'é?>'.repeat(20_000);
    const encoded = Buffer.from(content).toString('base64').replace(/.{76}/g, '$&\r\n');
    const file = form(part(encoded, 'Content-Transfer-Encoding: base64\r\n'));
    expect(String(await readOnlyPart(file, TYPE))).toBe(content);
  });

  it.each([
    ['a second part', form(part('a'), part('c')), 'that one part'],
    ['a large second part', form(part('a'), part('c'.repeat(70_000))), 'that one part'],
    ['no end', Buffer.from(part('a')), 'cannot be read'],
    ['no headers', Buffer.from('--b\r\na'), 'cannot be read'],
  ])('with %s is no file', async (_, bytes, message) => {
    await expect(readOnlyPart(bytes, TYPE)).rejects.toThrow(message);
  });

  it('has at most 1,000 parts', async () => {
    const field = part('a').replace('; filename="f"', '');
    expect([...(await parseForm(form(field.repeat(1000)), TYPE))]).toHaveLength(1000);
    await expect(parseForm(form(field.repeat(1001)), TYPE)).rejects.toThrow('more than 1000 parts');
  });
});
