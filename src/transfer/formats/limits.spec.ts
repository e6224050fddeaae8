import { describe, expect, it } from 'vitest';
import { zipOf } from '../../../test/support/zip.js';
import { readFile } from './index.js';
import { ReadContext } from './read-context.js';

const TODO = 'BEGIN:VCALENDAR\nBEGIN:VTODO\nSUMMARY:A\n';
const END = 'END:VTODO\nEND:VCALENDAR\n';
const PACKED_SIZE_OFFSET = 20;

describe('reading a file', () => {
  it.each([
    [`${TODO}CATEGORIES:${','.repeat(50_000)}\n${END}`, 'more than 50,000 values in one component'],
    [`${TODO}X${';a=b'.repeat(10_001)}:a\n${END}`, 'Line 4: "x" is too long'],
    [
      `${TODO}DESCRIPTION:${`\n ${'a'.repeat(999)}`.repeat(500)}\n${END}`,
      'Line 4: "description" is too long',
    ],
    [`TYPE,CONTENT\ntask,${'@a '.repeat(40_000)}`, 'Line 2: this CONTENT is too long'],
    ['{"version":[],"todos":[]}', 'Line 1: version must be a number'],
  ])('refuses a record that is too large (%#)', async (file, message) => {
    await expect(readFile(Buffer.from(file), new ReadContext('UTC'))).rejects.toThrow(message);
  });

  it('refuses a zip whose files claim more bytes than it has, before it unpacks one', async () => {
    const zip = Buffer.from(zipOf({ 'a.csv': 'title\nA', 'b.csv': 'title\nB' }));
    const entries = [zip.indexOf('PK\x01\x02'), zip.lastIndexOf('PK\x01\x02')];
    for (const entry of entries) zip.writeUInt32LE(zip.length - 50, entry + PACKED_SIZE_OFFSET);
    await expect(readFile(zip, new ReadContext('UTC'))).rejects.toThrow('its files overlap');
  });

  it.each([
    ['[{"title":"A","comments":[{"body":"a"},{"body":"b"}]}]'],
    ['{"description":"A","annotations":["a","b"]}'],
    ['title,comments\nA,"[""a"",""b""]"'],
    [`${TODO}COMMENT:a\nCOMMENT:b\n${END}`],
  ])('refuses the comment after the millionth in %j', async (file) => {
    const context = new ReadContext('UTC');
    context.count('comments', 999_999);
    await expect(readFile(Buffer.from(file), context)).rejects.toThrow('more than 1,000,000 comments');
  });
});
