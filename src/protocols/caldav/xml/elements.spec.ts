import { describe, expect, it } from 'vitest';
import { innerXml, parseXml } from './elements.js';

const parse = (text: string) => parseXml(Buffer.from(text));

describe('parseXml', () => {
  it('names elements by their namespace, in UTF-8 or UTF-16, and writes them back', async () => {
    const xml =
      '\uFEFF<x:prop xmlns:x="DAV:"><o xmlns="urn:o" a="&quot;">ä&#13;<![CDATA[<]]><n xmlns=""/></o></x:prop>';
    for (const encoding of ['utf8', 'utf16le'] as const) {
      const root = (await parseXml(Buffer.from(xml, encoding)))!;
      expect([root.name, innerXml(root)]).toEqual([
        'd:prop',
        '<o xmlns="urn:o" a="&quot;">ä&#13;&lt;<n xmlns=""/></o>',
      ]);
    }
  });

  it.each([
    ['<a>', 'well-formed'],
    ['text', 'well-formed'],
    ['<a/><a/>', 'well-formed'],
    ['<x:a/>', 'well-formed'],
    ['<a>&nbsp;</a>', 'well-formed'],
    ['<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', 'DOCTYPE'],
    ['<a>'.repeat(33), '32 levels'],
    [`<a xmlns="${'u'.repeat(201)}"/>`, 'a namespace of more than'],
    [
      `<a ${Array.from({ length: 1000 }, (_, index) => `xmlns:a${index}="b"`).join(' ')}/>`,
      'a tag of more than',
    ],
    [`<a>${'<b/>'.repeat(120_000)}</a>`, 'more than 120000 elements'],
  ])('refuses a body, and says why (%#)', async (xml, cause) => {
    await expect(parse(xml)).rejects.toMatchObject({ status: 400, message: expect.stringContaining(cause) });
  });
});
