import { rmSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { start } from '../support/app.js';
import type { Client } from '../support/client.js';
import { tickbox } from '../support/command.js';
import { basic } from '../support/dav.js';
import { scratch } from '../support/scratch.js';

/** A database with a todo, a comment and a next occurrence, and its backup. */
async function backUp() {
  const { api, database, stop } = await start();
  const todo = await api.add('Saved', { due: '2027-01-01', recurrence: 'FREQ=DAILY' });
  await api.ok('POST', `${todo.url}/comments`, { body: 'Saved' });
  await api.change(todo, { completed: true });
  const { key } = await api.ok('POST', '/api-keys', { name: 'Calendar', scope: 'read' });
  await stop();
  const backup = scratch('backup');
  await tickbox(['backup', backup, '--database', database]);
  const restore = async () =>
    expect((await tickbox(['restore', backup, '--database', database])).stderr).toBe('');
  return { database, key, restore };
}

/** Changes each saved row and adds a todo. Returns every id and ETag that a client could see meanwhile. */
async function work(api: Client, key: string, text: string) {
  const seen: string[] = [];
  const look = async () => {
    for (const path of ['/todos/1', '/lists/1', '/compat/todos/1'])
      seen.push(`${path} ${/\d+/.exec((await api.get(path)).headers.etag!)![0]}`);
    seen.push(`comment ${(await api.read('/todos/1/comments'))[0].version}`);
  };
  await look();
  await api.ok('PATCH', '/todos/1', { title: text });
  await api.ok('PATCH', '/lists/1', { name: text });
  await api.ok('PATCH', '/comments/1', { body: text });
  await look();
  seen.push(
    `todo ${(await api.add(text)).id}`,
    `list ${(await api.ok('POST', '/lists', { name: text })).id}`,
  );
  return [...seen, ...(await readCalendar(api, key))];
}

/** The ETags and the sync token of the inbox. */
async function readCalendar(api: Client, key: string) {
  const client = api.with({ ...basic('me', key), depth: '1', 'content-type': 'text/xml' });
  const request = '<propfind xmlns="DAV:"><prop><getetag/><sync-token/></prop></propfind>';
  const home = await client.send('PROPFIND', '/dav/calendars/1/', request);
  const { text } = await client.send(
    'PROPFIND',
    /\/dav\/calendars\/1\/[^/<]+\//.exec(home.text)![0],
    request,
  );
  const found = [...text.matchAll(/<d:(?:getetag|sync-token)>([^<]+)/g)].map((match) => match[1]!);
  expect(found.length, text).toBeGreaterThanOrEqual(4);
  return found;
}

describe('after a restore', () => {
  it.each([
    ['kept', () => undefined],
    ['lost', (file: string) => rmSync(file)],
    ['ruined', (file: string) => writeFileSync(file, 'ruined')],
  ])('no id, version or ETag is given out again, if the database was %s', async (fate, befall) => {
    const { database, key, restore } = await backUp();
    const seen: string[] = [];
    // A second restore of the same backup is exact only if it can read what the first one led to.
    for (const text of fate === 'kept' ? ['A', 'B', 'C'] : ['A', 'B']) {
      const { api, stop } = await start({ database });
      seen.push(...(await work(api, key, text)));
      await stop();
      befall(database);
      await restore();
    }
    expect([...new Set(seen)]).toEqual(seen);
  });

  it('a condition from before fails, one from the present version holds, and a series goes on as it was', async () => {
    const { database, restore } = await backUp();
    await restore();
    const { api } = await start({ database });
    const update = (version: number) => ({
      operations: [{ op: 'update', id: 1, version, data: { title: 'A' } }],
    });
    const mutation = 'mutation { updateTodo(id: 1, version: 2, input: { title: "A" }) { id } }';

    expect((await api.with({ 'if-none-match': '"2"' }).get('/todos/1')).status).toBe(200);
    expect((await api.with({ 'if-match': '"2"' }).delete('/todos/1')).status).toBe(412);
    expect((await api.post('/todos/batch', update(2))).status).toBe(412);
    expect((await api.post('/graphql', { query: mutation })).text).toContain('version_conflict');

    const { version } = await api.read('/todos/1');
    await api.with({ 'if-match': `"${version}"` }).ok('PATCH', '/todos/1', { completed: false });
    await api.ok('POST', '/todos/batch', update(version + 1));
    expect(await api.titles()).toEqual(['A']);
    expect(await api.ok('POST', '/import', (await api.get('/export')).text)).toMatchObject({ created: 1 });
  });
});
