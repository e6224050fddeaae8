// How long one user's webhook takes while 200,000 of another user's deliveries wait for a receiver that hangs.
// `deliveries=DIRECTORY` measures another checkout that is built already.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import sqlite3 from 'sqlite3';
import { figure, median, printTable, timed } from './report.js';
import { directory, startTickbox } from './server.js';

const [BACKLOG, ROUNDS] = [200_000, 40];
const given = process.argv.find((argument) => argument.startsWith('deliveries='))?.split('=')[1];
const main = resolve(given ?? '.', 'dist/bundle/main.js');

const receiver = createServer((request, response) => {
  if (request.url === '/hangs') return;
  request.resume().on('end', () => response.end(() => receiver.emit('delivery')));
}).listen(0, '127.0.0.1');
await once(receiver, 'listening');
const url = `http://127.0.0.1:${receiver.address().port}`;

/** A server on which webhook 1 hangs with this many deliveries. Its calls are made by another user. */
async function startWithBacklog(count) {
  const file = `${directory}/deliveries-${count}.sqlite`;
  const server = await startTickbox(file, { main });
  await server.call('/webhooks', { url: `${url}/hangs` });
  await server.call('/todos', { title: 'Hangs' });
  server.headers.authorization = await server.signUp('other@example.com');
  await server.call('/webhooks', { url });

  const database = new sqlite3.Database(file);
  database.configure('busyTimeout', 30_000);
  const get = promisify(database.get).bind(database);
  // Straight into the table, since causing them one by one would take minutes.
  const fill = () =>
    get(
      `WITH RECURSIVE copies (n) AS (SELECT 2 UNION ALL SELECT n + 1 FROM copies WHERE n < $count)
      INSERT INTO deliveries (uid, messageId, kind, targetId, lane, nextAt)
      SELECT 'msg_' || n, 1, 'webhook', 1, 'webhook 1', $at FROM copies`,
      { $count: count, $at: new Date().toISOString() },
    );
  const countWaiting = async () =>
    (await get("SELECT COUNT(*) AS count FROM deliveries WHERE status = 'pending' AND targetId = 1")).count;
  return { ...server, database, fill, countWaiting };
}

/** The median time from a write until its delivery arrives, on each server, in interleaved rounds. */
async function measure(servers) {
  const times = servers.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, server] of servers.entries()) {
      const deliver = () =>
        Promise.all([once(receiver, 'delivery'), server.call('/todos', { title: 'Mine' })]);
      times[index].push(await timed(deliver));
    }
  }
  return times.map(median);
}

const servers = [await startWithBacklog(10), await startWithBacklog(BACKLOG)];
// The first is a warm-up.
await measure(servers);
for (const server of servers) await server.fill();
const rows = [];
// The backlog is cut to its limit meanwhile, so it is counted before and after each measurement.
for (const [name, pause] of [
  ['At once', 0],
  ['After 30 s', 30_000],
]) {
  await sleep(pause);
  const before = await servers[1].countWaiting();
  const [without, beside] = await measure(servers);
  const counts = [before, await servers[1].countWaiting()].map(figure).join(' to ');
  rows.push([name, counts, figure(without), figure(beside), `${figure(beside / without)}×`]);
}
printTable(
  "A delivery beside another user's backlog",
  ['When', 'Waiting', 'With 10 waiting, ms', 'With the backlog, ms', 'Ratio'],
  rows,
);
receiver.close().closeAllConnections();
for (const server of servers) {
  server.database.close();
  await server.stop();
}
