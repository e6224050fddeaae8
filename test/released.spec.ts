import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { buildSchema, findBreakingChanges } from 'graphql';
import pg from 'pg';
import { describe, expect, it } from 'vitest';
import { setClock, start } from './support/app.js';
import { newDatabase, onPostgres } from './support/database.js';
import { breaksBetween } from './support/openapi-breaks.js';

/** Made by scripts/release-fixtures.js. */
function fixture(name: string) {
  const bytes = readFileSync(`test/released/${name}`);
  return name.endsWith('.gz') ? gunzipSync(bytes) : bytes;
}

async function releasedDatabase() {
  const database = await newDatabase();
  if (onPostgres) {
    const client = new pg.Client(database);
    await client.connect();
    await client.query(String(fixture('postgres.sql'))).finally(() => client.end());
  } else {
    writeFileSync(database, fixture('sqlite.db.gz'));
  }
  return database;
}

describe('a database that the release wrote', () => {
  it('is whole, and its passwords, keys, cursors, retries and series go on working', async () => {
    const made = JSON.parse(String(fixture(onPostgres ? 'postgres.json' : 'sqlite.json')));
    setClock(made.madeAt);
    const { api } = await start({ database: await releasedDatabase(), publicUrl: made.publicUrl });
    const ann = api.as(
      (await api.ok('POST', '/auth/refresh', { refreshToken: made.refreshToken })).accessToken,
    );

    for (const [path, answer] of Object.entries<any>(made.answers)) {
      expect(await ann.read(path), path).toMatchObject(answer);
    }

    await api.ok('POST', '/auth/login', { email: 'bob@example.com', password: made.password });
    const script = api.as(made.key);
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
});

describe('the API', () => {
  it("has lost nothing of the release's schema.graphql", () => {
    const [released, current] = [fixture('schema.graphql.gz'), readFileSync('schema.graphql')].map((text) =>
      buildSchema(String(text)),
    );

    expect(findBreakingChanges(released!, current!)).toEqual([]);
  });

  it("has lost nothing of the release's openapi.json", () => {
    const [released, current] = [fixture('openapi.json.gz'), readFileSync('openapi.json')].map((text) =>
      JSON.parse(String(text)),
    );

    expect(breaksBetween(released, current)).toEqual([]);
  });

  it('would be found to have, if it did', () => {
    const [released, broken] = [0, 1].map(() => JSON.parse(String(fixture('openapi.json.gz'))));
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
