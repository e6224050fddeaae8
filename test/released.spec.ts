import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { buildSchema, findBreakingChanges } from 'graphql';
import pg from 'pg';
import { describe, expect, it } from 'vitest';
import { setClock, start } from './support/app.js';
import { newDatabase, onPostgres } from './support/database.js';
import { basic } from './support/dav.js';
import { breaksBetween } from './support/openapi-breaks.js';
import { startMailServer } from './support/receivers.js';

/** Each release has a folder, which scripts/release-fixtures.js had that release fill. */
const FORMATS = readdirSync('test/released');

function fixture(format: string, name: string) {
  const bytes = readFileSync(`test/released/${format}/${name}`);
  return name.endsWith('.gz') ? gunzipSync(bytes) : bytes;
}

async function releasedDatabase(format: string) {
  const database = await newDatabase();
  if (onPostgres) {
    const client = new pg.Client(database);
    await client.connect();
    await client.query(String(fixture(format, 'postgres.sql'))).finally(() => client.end());
  } else {
    writeFileSync(database, fixture(format, 'sqlite.db.gz'));
  }
  return database;
}

describe.each(FORMATS)('a database that a release wrote, in %s', (format) => {
  it('is whole, and its passwords, keys, cursors, retries and series go on working', async () => {
    const made = JSON.parse(String(fixture(format, onPostgres ? 'postgres.json' : 'sqlite.json')));
    setClock(made.madeAt);
    const { api } = await start({ database: await releasedDatabase(format), publicUrl: made.publicUrl });
    const ann = api.as(
      (await api.ok('POST', '/auth/refresh', { refreshToken: made.refreshToken })).accessToken,
    );

    for (const [path, answer] of Object.entries<any>(made.answers)) {
      const read = await ann.read(path);
      if (!path.startsWith('/changes')) {
        expect(read, path).toMatchObject(answer);
        continue;
      }
      // A cursor's text is the server's own. The new one must lead to the same changes as the release's.
      expect(read, path).toMatchObject({ changes: answer.changes, more: answer.more });
      expect(await ann.read(`/changes?since=${read.cursor}`), path).toEqual(
        await ann.read(`/changes?since=${answer.cursor}`),
      );
    }

    await api.ok('POST', '/auth/login', { email: 'bob@example.com', password: made.password });
    const script = api.as(made.key);
    // The first release had no CalDAV.
    if (made.calendar) {
      const phone = api.with(basic('ann@example.com', made.key));
      expect((await phone.get(made.calendar.path)).text).toBe(made.calendar.text);
    }
    // With fetch, since the answer is as it was first given, and lacks the fields that are now described.
    const headers = { ...ann.headers, 'idempotency-key': 'once', 'content-type': 'application/json' };
    const retried = await fetch(`${api.url}/todos`, {
      method: 'POST',
      headers,
      body: '{"title":"Sent once"}',
    });
    expect(await retried.json()).toEqual(made.retried);
    expect(await script.ok('POST', '/import', made.file)).toMatchObject({ created: 0, skipped: 1 });

    const { nextId } = await script.change({ id: made.seriesId }, { completed: true });
    expect(await script.read(`/todos/${nextId}`)).toMatchObject({
      due: '2031-03-31T07:00:00.000Z',
      occurrence: 3,
    });
    expect(await script.titles(`parentId=${nextId}`)).toEqual(['Check the meter']);
    expect((await script.change({ id: nextId }, { completed: true })).nextId).toBeNull();
    await script.ok('POST', `/todos/${made.trashedId}/restore`);
    expect(await script.titles('trashed=true')).toEqual([]);
    const { changes } = await script.read(`/changes?since=${made.since}`);
    expect(changes.map(({ id }: any) => id)).toEqual(
      expect.arrayContaining([made.retried.id, nextId, made.trashedId]),
    );
  });

  it('has accounts that need not confirm their address until they change it', async () => {
    const made = JSON.parse(String(fixture(format, onPostgres ? 'postgres.json' : 'sqlite.json')));
    const { settings } = await startMailServer();
    const database = await releasedDatabase(format);
    const { api } = await start({ ...settings, database, publicUrl: 'https://todo.example.com' });
    const login = { email: 'bob@example.com', password: made.password };
    const bob = api.as((await api.ok('POST', '/auth/login', login)).accessToken);

    expect(await bob.read('/users/me')).toMatchObject({
      emailConfirmed: false,
      needsConfirmation: false,
      disabled: false,
    });
    expect(await bob.ok('PATCH', '/users/me', { email: 'new@example.com' })).toMatchObject({
      needsConfirmation: true,
    });
  });

  it('has an export that imports whole, and only once', async () => {
    const exported = JSON.parse(String(fixture(format, 'sqlite.json'))).answers['/export'];
    const { api } = await start();
    const content = ({ todos }: any) =>
      todos.map(({ title, notes, due, labels, completed, recurrence, extra }: any) => ({
        title,
        notes,
        due,
        labels,
        completed,
        recurrence,
        extra,
      }));

    await api.ok('POST', '/import', exported);

    expect(content(await api.read('/export'))).toMatchObject(JSON.parse(JSON.stringify(content(exported))));
    expect(await api.ok('POST', '/import', exported)).toMatchObject({ created: 0 });
  });
});

describe.each(FORMATS)('the API, against the release of %s', (format) => {
  it("has lost nothing of the release's schema.graphql", () => {
    const [released, current] = [fixture(format, 'schema.graphql.gz'), readFileSync('schema.graphql')].map(
      (text) => buildSchema(String(text)),
    );

    expect(findBreakingChanges(released!, current!)).toEqual([]);
  });

  it("has lost nothing of the release's openapi.json", () => {
    const [released, current] = [fixture(format, 'openapi.json.gz'), readFileSync('openapi.json')].map(
      (text) => JSON.parse(String(text)),
    );

    expect(breaksBetween(released, current)).toEqual([]);
  });

  it('would be found to have, if it did', () => {
    const [released, broken] = [0, 1].map(() => JSON.parse(String(fixture(format, 'openapi.json.gz'))));
    const { CreateCommentDto, CommentDto, CreateListDto } = broken.components.schemas;
    delete broken.paths['/trash'];
    delete CommentDto.properties.createdAt;
    CreateCommentDto.properties.body.maxLength = 10;
    CreateListDto.required.push('color');

    expect(breaksBetween(released, broken)).toEqual(
      expect.arrayContaining([
        'delete /trash is gone',
        'patch /comments/{id} 200.createdAt is gone',
        'post /todos/{id}/comments body.body has a lower maxLength',
        'post /lists body.color is now required',
      ]),
    );
  });
});
