// A user with 10,000 todos who has the database to themselves, and the same user among 1,000,000.
import { copyFileSync } from 'node:fs';
import { promisify } from 'node:util';
import sqlite3 from 'sqlite3';
import { sampleFile } from './data.js';
import { figure, median, printTable, timed } from './report.js';
import { directory, startTickbox } from './server.js';

const USERS = 100;
const files = [`${directory}/alone.sqlite`, `${directory}/crowd.sqlite`];
const first = await startTickbox(files[0]);
await first.call('/import', sampleFile(10_000));
await first.stop();
copyFileSync(...files);

// The others get copies of those todos, with ids in between, as when everybody adds todos over the years.
const database = new sqlite3.Database(files[1]);
const [all, exec] = [database.all, database.exec].map((method) => promisify(method).bind(database));
const columns = (await all('PRAGMA table_info(todos)'))
  .map(({ name }) => `"${name}"`)
  .filter((name) => !/^"(id|listId)"$/.test(name));
await exec(`PRAGMA cache_size = -1000000; BEGIN;
  CREATE TEMP TABLE others AS WITH RECURSIVE n(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM n WHERE n < ${USERS - 1}) SELECT n FROM n;
  INSERT INTO users (id, name, timeZone, createdAt) SELECT 100 + n, 'Other', 'UTC', '' FROM others;
  INSERT INTO lists (id, ownerId, name) SELECT 100 + n, 100 + n, 'Theirs' FROM others;
  INSERT INTO members (listId, userId, role) SELECT 100 + n, 100 + n, 'owner' FROM others;
  CREATE TEMP TABLE own AS SELECT * FROM todos; DELETE FROM todos;
  INSERT INTO others VALUES (0);
  INSERT INTO todos (id, listId, ${columns}) SELECT id * ${USERS} + n, IIF(n = 0, listId, 100 + n), ${columns} FROM own, others ORDER BY 1;
  COMMIT`);
await promisify(database.close).call(database);

const servers = [await startTickbox(files[0]), await startTickbox(files[1])];
const rows = [];
for (const path of [
  '/todos?limit=50',
  '/todos?limit=50&q=dentist',
  '/todos?limit=50&q=nowhere',
  '/changes',
]) {
  const times = [[], []];
  for (let round = 0; round < 40; round++) {
    for (const [index, server] of servers.entries())
      times[index].push(await timed(async () => (await server.call(path)).text()));
  }
  const [alone, among] = times.map(median);
  rows.push([`\`${path}\``, ...[alone, among, among / alone].map(figure)]);
}
printTable('A user with 10,000 todos', ['Request', 'Alone, ms', 'Among 1,000,000, ms', 'Ratio'], rows);
for (const server of servers) await server.stop();
