import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readTodos } from '../../../test/support/reading.js';

describe('detection', () => {
  it.each([
    [
      'json',
      { format: 'tickbox', version: 1, todos: [{ title: 'A', extra: { idBoard: 1, kind: 'tasks#task' } }] },
    ],
    ['json', [{ id: 1, listId: 1, title: 'A', completed: false, due: null, newer: 1 }]],
    ['json', [{ title: 'A', due: '2027-03-01T09:00:00Z' }]],
    ['json', []],
    ['json-server', [{ title: 'A', listId: 1, done: true }]],
    ['json-server', [{ title: 'A', completed: 'yes', due: '' }]],
    ['json-server', [{ description: 'A', status: 'pending' }]],
    ['json-server', [{ uuid: 'u', name: 'A', description: 'B' }]],
    ['json-server', [{ title: 'A', text: '{"idList": 1, "done_at": 2}', importance: 'high' }]],
    ['json-server', { version: 3, todos: [{ text: 'A' }] }],
    ['taskwarrior', [{ description: 'A', entry: '20270101T080000Z' }]],
    ['taskwarrior', '{"description":"A"}\n{"description":"B"}'],
    ['mstodo', [{ title: 'A', status: 'completed', isReminderOn: false }]],
    ['mstodo', { value: [{ displayName: 'L', tasks: [{ title: 'A', status: 'completed' }] }] }],
    ['json-server', [{ displayName: 'L', name: 'L', tasks: [{ title: 'A', done: true }] }]],
    ['markdown', 'Todo\n- [ ] Task, done'],
    ['markdown', 'He said "go"\n\n* [x] A'],
    ['markdown', '<details>\n\n- [ ] A\n'],
    ['markdown', '| Task | Status |\n|---|---|\n\n- [ ] A'],
    ['csv', 'title,notes\nA,"Steps:\n- [ ] one\n"'],
    ['csv', 'Title\nA\nB'],
    ['todotxt', 'Buy milk, eggs\nCall Bo, today\n- and a dash'],
    ['todotxt', '2027-01-01 a,b\nx 2027-01-02 2027-01-01 c,d'],
    ['todotxt', '[urgent] Call\n# 2 pencils'],
  ])('finds %s in %j', async (format, file) => {
    expect((await readTodos(file)).format).toBe(format);
  });

  it.each([
    ['a PDF', '%PDF-1.7\n'],
    ['an older Office file', Buffer.from('d0cf11e0a1b11ae10000', 'hex')],
    ['an archive that is not a zip', gzipSync('a')],
    ['something that is not a text file', Buffer.from('abcde\0')],
    ['an HTML page', '<!DOCTYPE html>\n- [ ] A'],
    ['XML', '<?xml version="1.0"?><opml/>'],
    ['an Org mode file', '* Home\n** TODO Paint'],
    ['a TaskPaper file', 'Home:\n\t- Paint @done'],
    ['YAML', 'todos:\n  - title: A\n    done: true'],
    ['SQL', "INSERT INTO todos VALUES ('A');"],
    ['JSON without double quotes', "{todos: [{title: 'A'}]}"],
    ['Markdown with no checkbox', '# Notes\n\n- one\n- two'],
    ['Markdown with no checkbox', 'Notes\n\n## Monday\nRain'],
    ['a table', 'alpha;beta\n1;2'],
    ['JSON with no array of titled objects named todos, tasks or items (its keys are "name")', { name: 'A' }],
    ['JSON that is no array of objects with a title', [1, 2]],
    ['JSON that is no array of objects with a title (its keys are "x")', [{ x: 1 }]],
  ])('refuses %s by name, and lists the formats', async (what, file) => {
    const refusal = readTodos(file);
    await expect(refusal).rejects.toThrow(`This looks like ${what}`);
    await expect(refusal).rejects.toThrow(/Tickbox reads json, csv, .*xlsx/);
  });

  it('gives way to a format that is named', async () => {
    expect((await readTodos('* TODO Paint', 'todotxt')).todos).toMatchObject([{ title: '* TODO Paint' }]);
    await expect(readTodos('Paint', 'xlsx')).rejects.toThrow('text, and not xlsx');
    await expect(readTodos('Paint', 'markdown')).rejects.toThrow('no line is like');
  });
});
