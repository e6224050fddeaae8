// How late a reminder leaves with 100,000 pending, and how long 10,000 that are due at once take.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import sqlite3 from 'sqlite3';
import { sampleFile } from './data.js';
import { figure, printTable, timed } from './report.js';
import { directory, startTickbox } from './server.js';

const [PENDING, AT_ONCE, SINGLES] = [100_000, 10_000, 5];
const arrivals = [];
const receiver = createServer((request, response) => {
  arrivals.push(Date.now());
  request.resume().on('end', () => response.end());
}).listen(0, '127.0.0.1');
await once(receiver, 'listening');

const file = `${directory}/reminders.sqlite`;
const server = await startTickbox(file);
await server.call('/import', sampleFile(AT_ONCE));
await server.call('/channels', { type: 'ntfy', url: `http://127.0.0.1:${receiver.address().port}/` });

// Straight into the table, since setting them one by one would take minutes.
const database = new sqlite3.Database(file);
database.configure('busyTimeout', 30_000);
const run = promisify(database.run).bind(database);
const remindOfAll = (time) =>
  run('INSERT INTO reminders (userId, todoId, at, fireAt) SELECT createdBy, id, $at, $at FROM todos', {
    $at: new Date(time).toISOString(),
  });
await run('UPDATE todos SET completed = 0');
for (let days = 1; days <= PENDING / AT_ONCE; days++) await remindOfAll(Date.now() + days * 86_400_000);

const delays = [];
while (delays.length < SINGLES) {
  const time = Date.now() + 1000 + 100 * delays.length;
  await server.call('/todos/1/reminders', { at: new Date(time).toISOString() });
  while (arrivals.length === 0) await sleep(10);
  delays.push(arrivals.pop() - time);
}

const due = Date.now() + 1000;
await remindOfAll(due);
const slowest = { read: 0, write: 0 };
while (arrivals.length < AT_ONCE) {
  slowest.read = Math.max(slowest.read, await timed(() => server.call('/todos/1')));
  slowest.write = Math.max(slowest.write, await timed(() => server.call('/todos', { title: 'Meanwhile' })));
  await sleep(20);
}

printTable(
  'Reminders, with 100,000 pending',
  [`Latest of ${SINGLES}, ms`, '10,000 at once, s', 'Slowest read meanwhile, ms', 'Slowest write, ms'],
  [[Math.max(...delays), (arrivals.at(-1) - due) / 1000, slowest.read, slowest.write].map(figure)],
);
database.close();
await server.stop();
receiver.close();
