import { writeFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { describe, expect, it } from 'vitest';
import { start } from './support/app.js';
import { type Client, refusal } from './support/client.js';
import { tickbox } from './support/command.js';
import { scratch } from './support/scratch.js';
import { share, sharedList } from './support/sharing.js';
import { workbook } from './support/workbook.js';

const sheetOf = async (api: Client) =>
  parse<any>((await api.get('/export?format=csv')).text, { bom: true, columns: true }).sort(
    (a, b) => a.id - b.id,
  );
const saved = (rows: object[]) => stringify(rows, { header: true, delimiter: ';' });
const update = (api: Client, file: unknown, query = '') =>
  api.ok('POST', `/import?mode=update${query}`, file);
const warningAt = (line: number, text: string) => ({ line, message: expect.stringContaining(text) });

describe('an edited export', () => {
  it('changes its todos by the usual rules, adds its new rows, and is tried by a dry run', async () => {
    const { api } = await start();
    const rent = await api.add('Rent', { due: '2027-03-01', recurrence: 'FREQ=MONTHLY' });
    const trip = await api.add('Trip', {
      notes: 'Old',
      labels: ['a'],
      priority: 'high',
      start: '2027-01-01',
    });
    const pack = await api.add('Pack', { parentId: trip.id });
    const untouched = await api.add('=Untouched', { notes: ' Two\r\nlines ', labels: ['a, b'] });
    await api.ok('POST', `${untouched.url}/comments`, { body: 'Say "hi"\n' });
    await api.add('Left out');
    const rows = (await sheetOf(api)).slice(0, 4);
    Object.assign(rows[0], { completed: 'TRUE', title: 'Pay rent' });
    Object.assign(rows[1], {
      notes: '',
      labels: '',
      priority: '',
      start: '',
      list: 'Travel',
      comments: 'Soon',
    });
    const file = saved([...rows.reverse(), { title: 'Maps', parentId: trip.id, due: '46388' }]);

    const before = await api.read('/todos');
    const report = { format: 'csv', created: 1, updated: 2, skipped: 0, warnings: [] };
    expect(await update(api, file, '&dryRun=true')).toMatchObject({
      ...report,
      sample: [
        { title: 'Trip', list: 'Travel', parent: null },
        { title: 'Pay rent', list: 'Inbox', completed: true },
        { title: 'Maps', list: 'Travel', parent: 'Trip', due: '2027-01-01' },
      ],
    });
    expect([await api.read('/todos'), (await api.read('/lists')).length]).toEqual([before, 1]);

    expect(await update(api, file)).toEqual(report);
    const { listId } = await api.read(trip.url);
    expect(await api.read(trip.url)).toMatchObject({ notes: '', labels: [], priority: 'none', start: null });
    expect(await api.read(`/lists/${listId}`)).toMatchObject({ name: 'Travel' });
    expect(await api.titles(`listId=${listId}&parentId=${trip.id}`)).toEqual([pack.title, 'Maps']);
    expect(await api.read(`${trip.url}/comments`)).toMatchObject([{ body: 'Soon' }]);
    const { nextId } = await api.read(rent.url);
    expect(await api.read(`/todos/${nextId}`)).toMatchObject({ title: 'Pay rent', due: '2027-04-01' });
    expect(await api.read(untouched.url)).toEqual(untouched);
    expect(await update(api, file)).toMatchObject({ created: 0, updated: 0, skipped: 4 });
  });

  it("leaves alone what has changed since, and what is not the user's", async () => {
    const { ann, bob, listId, signUp } = await sharedList();
    const [stale, kept] = [await ann.add('Stale', { listId }), await ann.add('Kept', { listId })];
    const comment = await ann.ok('POST', `${kept.url}/comments`, { body: 'Regretted' });
    const secret = await bob.add('Secret');
    const rows = await sheetOf(ann);
    await bob.change(stale, { notes: 'Newer' });
    await ann.ok('PATCH', `/lists/${listId}`, { name: 'Renamed' });
    await ann.ok('DELETE', `/comments/${comment.id}`);

    const edited = [...rows, { ...rows[1], id: secret.id }].map((row) => ({ ...row, title: 'Edited' }));
    expect(await update(ann, saved(edited))).toMatchObject({
      updated: 1,
      skipped: 2,
      warnings: [warningAt(2, 'changed since the export'), warningAt(4, 'no todo with the id')],
    });
    expect(await bob.titles()).toEqual(['Stale', 'Secret', 'Edited']);
    expect([(await ann.read(kept.url)).listId, await ann.read(`${kept.url}/comments`)]).toEqual([listId, []]);

    const viewer = await signUp('cy');
    await share(ann, { id: listId }, viewer, 'viewer');
    const own = await viewer.add('Own');
    const refused = await viewer.post('/import?mode=update', `id,title\n${own.id},A\n${kept.id},B`);
    expect([refused.status, refused.body.detail]).toEqual([403, expect.stringMatching(/^Line 3: /)]);
    expect((await viewer.read(own.url)).title).toBe('Own');
  });

  it('may be JSON or a workbook, and says so when it comes without the mode', async () => {
    const { api, database } = await start();
    const todo = await api.add('Milk', { due: '2027-01-01' });
    for (const format of ['csv', 'json', 'ics']) {
      const { text } = await api.get(`/export?format=${format}`);
      const { warnings } = await api.ok('POST', '/import?dryRun=true', text);
      expect(warnings, format).toMatchObject([{ message: expect.stringContaining("account's own export") }]);
    }

    const json = await api.read('/export');
    Object.assign(json.todos[0], { title: 'Oat milk', extra: { aisle: 4 } });
    json.todos.push({ title: 'Bread' });
    expect(await update(api, json)).toEqual({
      format: 'json',
      created: 1,
      updated: 1,
      skipped: 0,
      warnings: [],
    });

    const [{ revision }] = await sheetOf(api);
    const file = scratch('todos.xlsx');
    writeFileSync(
      file,
      workbook({
        A: [
          ['id', 'completed', 'due', 'revision'],
          [todo.id, true, 46388, revision],
        ],
      }),
    );
    const run = async (...flags: string[]) =>
      (await tickbox(['import', file, '--mode', 'update', '--database', database, ...flags])).stdout;
    expect(await run('--dry-run')).toBe(
      '[x] Oat milk (in Inbox, due 2027-01-01)\nRead as xlsx: would create 0, would update 1, skipped 0.\n',
    );
    expect(await run()).toBe('Read as xlsx: created 0, updated 1, skipped 0.\n');
    expect(await api.read(todo.url)).toMatchObject({
      title: 'Oat milk',
      completed: true,
      extra: { aisle: 4 },
    });

    for (const other of ['Task,Done\nA,yes', 'A line', '{"todos":[{"id":1,"title":"A"}]}'])
      expect(refusal(await api.post('/import?mode=update', other))).toEqual([400, 'invalid_file', 'mode']);
  });
});
