import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readTodos } from '../../../test/support/reading.js';
import { zipOf } from '../../../test/support/zip.js';

const ID = '0123456789abcdef0123456789abcdef';
const todoist = (...rows: string[]) => ['TYPE,CONTENT,INDENT', ...rows].join('\n');

/** The same zip, whose directory says that each file has this size. */
function declaring(size: number, zip: Buffer) {
  for (let at = zip.indexOf('PK\x01\x02'); at >= 0; at = zip.indexOf('PK\x01\x02', at + 1))
    zip.writeUInt32LE(size, at + 24);
  return zip;
}

describe('a zip', () => {
  it.each(['Takeout/Tasks/Tasks.json', 'Takeout/Aufgaben/Aufgaben.json'])(
    'from Takeout is read for %s alone',
    async (name) => {
      const zip = zipOf({
        'Takeout/archive_browser.html': '<html>',
        'Takeout/Keep/Notes.json': [{ title: 'A note' }],
        [name]: { kind: 'tasks#taskLists', items: [{ title: 'L', items: [{ title: 'A' }] }] },
      });
      expect(await readTodos(zip)).toMatchObject({
        format: 'google',
        todos: [{ title: 'A', list: 'L' }],
        warnings: ['These files in the zip were not read: "Takeout/Keep/Notes.json".'],
      });
    },
  );

  it('from Notion may hold another, and is read for the table with every column', async () => {
    const inner = zipOf({
      [`Private/Tasks ${ID}.csv`]: 'Thing\nA',
      [`Private/Tasks ${ID}_all.csv`]: 'Thing,Done\nA,Yes\nB,No',
      [`Private/Tasks ${ID}/A ${ID}.md`]: '# A\n\n- [ ] On its page',
    });
    expect(await readTodos(zipOf({ 'Export-Part-1.zip': inner }))).toMatchObject({
      format: 'notion',
      todos: [{ title: 'A', completed: true }, { title: 'B' }],
      warnings: [expect.stringContaining('were not read: "Private/Tasks')],
    });
  });

  it('from Vikunja is read for its data', async () => {
    const data = readFileSync('test/fixtures/vikunja.json');
    const zip = zipOf({ 'data.json': data, 'filters.json': 'null', VERSION: 'v1' });
    const [zipped, bare] = [await readTodos(zip), await readTodos(data)];
    expect([zipped.format, zipped.todos]).toEqual(['vikunja', bare.todos]);
  });

  it('from Todoist has a list for each file, whose subtasks stay in it', async () => {
    const zip = zipOf({
      'Küche [2203306141].csv': todoist('task,A,1', 'task,B,2'),
      'Work [6Jf8VQXxpwv56VQ7].csv': todoist('task,C,1', 'task,D,2', 'odd,E,1'),
      'Empty [3].csv': todoist(),
      '__MACOSX/._Work.csv': '\0\0',
    });
    expect(await readTodos(zip)).toMatchObject({
      format: 'todoist',
      todos: [
        { list: 'Küche' },
        { list: 'Küche', parent: 'A' },
        { list: 'Work' },
        { list: 'Work', parent: 'C' },
      ],
      warnings: [expect.stringMatching(/^In "Work \[\w+\].csv": /)],
    });
  });

  it('may hold any one file, whose name is only text', async () => {
    expect((await readTodos(zipOf({ '../../list.txt': 'A' }))).todos).toMatchObject([
      { title: 'A', list: undefined },
    ]);
  });

  it.each([
    [zipOf({ 'a.csv': todoist('task,A,1'), 'b.csv': todoist('task,A,none') }), 'Line 2: in "b.csv", INDENT'],
    [zipOf({ 'a.csv': 'title,notes\n,Orphan' }), 'Line 2: in "a.csv", title must not be blank'],
    [zipOf({ 'README.txt': 'Hello', 'package.json': { name: 'a' } }), 'a zip with no file of todos'],
    [zipOf({ 'Takeout/Keep/a.json': [{ title: 'A' }] }), 'a Google Takeout without Tasks'],
    [zipOf({ 'content.xml': '<a/>' }), 'an OpenDocument file'],
    [zipOf({}), 'an empty zip'],
    [zipOf({ 'a.txt': 'A' }).subarray(0, 50), 'the zip is damaged'],
    [zipOf({ 'a.zip': zipOf({ 'b.zip': zipOf({ 'c.zip': zipOf({}) }) }) }), 'nested more than 3 deep'],
    [declaring(2 ** 25 + 1, zipOf({ 'a.txt': 'A', 'b.png': 'B' })), 'unpacks to more than 64 MiB'],
    [zipOf({ 'a.zip': declaring(2 ** 26, zipOf({ 'a.txt': 'A' })) }), 'unpacks to more than 64 MiB'],
    [declaring(10, zipOf({ 'a.txt': 'A\n'.repeat(100_000) })), 'in the zip is damaged: too many bytes'],
  ])('is refused with its cause (%#)', async (zip, message) => {
    await expect(readTodos(zip)).rejects.toThrow(message);
  });
});
