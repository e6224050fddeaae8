import { DataSource } from 'typeorm';
import { expect, it } from 'vitest';
import { sha256 } from '../src/auth/tokens/secrets.js';
import { readSettings } from '../src/common/config/settings.js';
import { MIGRATIONS } from '../src/common/database/migrations/index.js';
import { Transactions } from '../src/common/database/transactions.js';
import { nowInMs } from '../src/common/time/clock.js';
import { DAY, fromNow, HOUR } from '../src/common/time/instant.js';
import { createApp } from '../src/create-app.js';
import { setClock, start } from './support/app.js';
import { newDatabase, sqliteDriver } from './support/database.js';

const FIRST_RELEASE = 4;

/** A database with the first release's migrations alone, filled by these statements. */
async function releasedDatabase(...statements: string[]) {
  const database = await newDatabase();
  const later = MIGRATIONS.splice(FIRST_RELEASE);
  const settings = readSettings({ database, sqliteDriver, logLevel: 'silent' });
  const app = await createApp(settings).finally(() => MIGRATIONS.push(...later));
  const fill = async () => {
    for (const sql of statements) await app.get(DataSource).manager.query(sql);
  };
  await app
    .get(Transactions)
    .run(fill)
    .finally(() => app.close());
  return database;
}

it("keeps the first release's invitations, sign-ins and idempotent answers", async () => {
  setClock(nowInMs());
  const earlier = fromNow(-HOUR);
  const id = 'b7a0c9de-51f3-4c1e-9a55-0d6f3e2a7c41';
  const answer = { id: 1, name: 'Café', color: null, archived: false, inbox: false, role: 'owner' };
  const response = JSON.stringify({ body: answer });
  const database = await releasedDatabase(
    `INSERT INTO users (local, email, name, "timeZone", "createdAt")
      VALUES (TRUE, NULL, 'Local user', 'UTC', '${earlier}'), (FALSE, 'ann@example.com', 'Ann', 'UTC', '${earlier}')`,
    `INSERT INTO lists ("ownerId", name) VALUES (1, 'Café')`,
    `INSERT INTO members VALUES (1, 1, 'owner')`,
    `INSERT INTO invitations ("userId", "listId", role) VALUES (2, 1, 'editor'), (1, 1, 'viewer')`,
    `DELETE FROM invitations WHERE id = 2`,
    `INSERT INTO sign_ins VALUES ('${id}', 2, '${sha256('family')}', '${sha256('family.a')}', '${earlier}', '${fromNow(DAY)}')`,
    `INSERT INTO answers VALUES (1, 'key', '${sha256('/lists\n{"name":"Café"}')}', '${earlier}', '${response}')`,
  );

  const { api, app } = await start({ database });

  await api.ok('POST', '/lists/1/invitations', { email: 'new@example.com', role: 'viewer' });
  expect(await api.read('/lists/1/invitations')).toEqual([
    { id: 1, email: 'ann@example.com', role: 'editor', expiresAt: fromNow(14 * DAY) },
    { id: 3, email: 'new@example.com', role: 'viewer', expiresAt: fromNow(14 * DAY) },
  ]);
  const ann = api.as((await api.ok('POST', '/auth/refresh', { refreshToken: 'family.a' })).accessToken);
  expect(await ann.read('/sign-ins')).toEqual([
    { id, createdAt: earlier, lastUsedAt: fromNow(0), userAgent: null, current: true },
  ]);
  expect(await ann.ok('POST', '/invitations/1/accept')).toEqual({ ...answer, version: 1, role: 'editor' });

  // With fetch, since the answer is as it was first given, and lacks a field that is now described.
  const replay = await fetch(`${api.url}/lists`, {
    method: 'POST',
    headers: { 'idempotency-key': 'key', 'content-type': 'application/json' },
    body: '{"name":"Café"}',
  });
  expect([await replay.json(), replay.headers.get('etag')]).toEqual([answer, null]);
  expect(await app.get(DataSource).query('SELECT count, bytes FROM answer_tallies')).toEqual([
    { count: 1, bytes: Buffer.byteLength(response) },
  ]);
});

it("moves the first release's due days into their own day for sorting, in Auckland's summer", async () => {
  const row = (title: string, due: string, key: string) =>
    `(1, '${title}', 1, '${due}', 'Pacific/Auckland', 1, 1, '${fromNow(0)}', '${fromNow(0)}', ${Date.parse(key)}, ${Date.parse(key)}, '', '')`;
  const next = '2027-01-10T11:30:00.000Z';
  const database = await releasedDatabase(
    `INSERT INTO users (local, name, "timeZone", "createdAt") VALUES (TRUE, 'Local user', 'UTC', '${fromNow(0)}')`,
    `INSERT INTO lists ("ownerId", name) VALUES (1, 'Home')`,
    `INSERT INTO members VALUES (1, 1, 'owner')`,
    `INSERT INTO todos ("listId", title, "order", due, "timeZone", "createdBy", "updatedBy", "createdAt", "updatedAt",
      "dueAscending", "dueDescending", "labelKeys", "searchText")
      VALUES ${row('Just after midnight', next, next)}, ${row('The day before', '2027-01-10', '2027-01-10T12:00Z')}`,
  );

  const { api } = await start({ database });

  expect(await api.titles('sort=due')).toEqual(['The day before', 'Just after midnight']);
});
