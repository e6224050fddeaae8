import { readdirSync, readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { mapperWith } from '../../../test/support/mocks.js';
import { createDrafts } from '../import/drafts.js';
import type { DateOrder } from '../transfer.model.js';
import { TransferProfile } from '../transfer.profile.js';
import { readFile } from './index.js';
import { ReadContext } from './read-context.js';

const { mapper } = await mapperWith(TransferProfile);
const FIXTURES = readdirSync('test/fixtures').map(
  (name) => [name, readFileSync(`test/fixtures/${name}`, 'utf8')] as const,
);

async function read(file: string | Buffer, dateOrder?: DateOrder) {
  const context = new ReadContext('UTC', dateOrder);
  await readFile(Buffer.from(file), context);
  return createDrafts(context, mapper).todos.map(({ todo, list, parent, comments }) => ({
    ...todo,
    list: list?.name,
    parent: parent?.todo.title,
    comments,
  }));
}

describe('a file as people save it', () => {
  it.each(FIXTURES)('gives the same todos as the clean %s', async (_, text) => {
    const clean = await read(text);
    for (const variant of [
      `\ufeff${text}`,
      text.replaceAll('\n', '\r\n'),
      text.replaceAll('\n', '\r'),
      text.trimEnd(),
      `\`\`\`text\n${text}\`\`\`\n`,
      `\n\n${text}\n \n`,
      iconv.encode(text, 'utf-16le', { addBOM: true }),
      iconv.encode(text, 'utf-16be'),
      iconv.encode(text, 'windows-1252'),
    ]) {
      expect(await read(variant)).toEqual(clean);
    }
  });

  it('may be a table with any separator, title and header', async () => {
    const clean = await read('title,due\n"A, b; c",2027-03-04\nD,\n');
    for (const variant of [
      'My tasks, 2027\n\nDUE;TITLE\n2027-03-04;"A, b; c"\n;\n;D',
      'sep=\t\nTask \tDue_Date\nA, b; c\t2027-03-04\nD\t\n',
    ]) {
      expect(await read(variant)).toEqual(clean);
    }
  });

  it.each([
    ['2027/3/4', '2027-03-04'],
    ['4 March 2027', '2027-03-04'],
    ['"Mar 4, 2027"', '2027-03-04'],
    ['04-Mar-27', '2027-03-04'],
    ['2027-03-04 00:00:00', '2027-03-04'],
    ['04.03.27\nB,25.03.27', '2027-03-04'],
    ['3/4/2027 1:05 PM\nB,3/25/2027', '2027-03-04T13:05:00.000Z'],
    ['2027-03-04T09:00+0530', '2027-03-04T03:30:00.000Z'],
    ['4/4/2027', '2027-04-04'],
  ])('may spell a date %j', async (cell, due) => {
    expect((await read(`title,due\nA,${cell}`))[0]?.due).toBe(due);
  });

  it('may have its date order set', async () => {
    const dues = ['dmy', 'mdy'].map(
      async (order) => (await read('title,due\nA,03/04/2027', order as DateOrder))[0]?.due,
    );
    expect(await Promise.all(dues)).toEqual(['2027-04-03', '2027-03-04']);
  });
});
