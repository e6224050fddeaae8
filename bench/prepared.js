// What each group of prepared SQL gains on its route, against the same query through plain TypeORM.
import { sampleFile } from './data.js';
import { load, TODOS, WORK } from './load.js';
import { figure, median, printTable } from './report.js';
import { directory, startTickbox } from './server.js';

const [ROUNDS, SECONDS] = [5, 2];
const server = await startTickbox(`${directory}/prepared.sqlite`, { main: 'bench/switchable.js' });
await server.call('/import', sampleFile(TODOS));

async function measureRate(work, connections) {
  const { rate, failures } = await load(server, WORK[work], SECONDS, connections);
  if (failures > 0) throw new Error(`${work} failed ${failures} times.`);
  return rate;
}

const GROUPS = [
  // Requests that arrive together share this query, which hides its cost.
  ['caller', "The caller's lookup, on one connection", 'Read one', 1],
  ['todo', 'One todo', 'Read one'],
  ['page', 'A page', 'Page of 50'],
  ['update', "A todo's update", 'Update'],
  ['insert', "A todo's insert", 'Create'],
  ['place', "A new todo's list and order", 'Create'],
];
const rows = [];
for (const [group, what, work, connections] of GROUPS) {
  const gains = [];
  // Round 0 is the warm-up.
  for (let round = 0; round <= ROUNDS; round++) {
    await server.call(`/plain/${group}`);
    const plain = await measureRate(work, connections);
    const plainCalls = await (await server.call('/plain/none')).json();
    if (plainCalls === 0) throw new Error(`${work} runs no prepared query of the group "${group}".`);
    const prepared = await measureRate(work, connections);
    if (round > 0) gains.push(prepared / plain);
  }
  rows.push([what, work, `${figure(median(gains))}×`]);
}
printTable('Prepared SQL', ['Prepared', 'Route', 'Against plain TypeORM'], rows);
await server.stop();
