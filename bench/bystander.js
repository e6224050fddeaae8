// Runs the worst request of each kind beside a bystander who reads and writes. `bystander=import` picks by name.
import { setTimeout as sleep } from 'node:timers/promises';
import { sampleTodos } from './data.js';
import { figure, median, printTable, timed } from './report.js';
import { directory, startTickbox } from './server.js';
import { BULK } from './worst/bulk.js';
import { CALDAV } from './worst/caldav.js';
import { FILES } from './worst/files.js';
import { INPUT } from './worst/input.js';
import { READS } from './worst/reads.js';
import { userOf } from './worst/user.js';

const TARGET = 250;
const filters = process.argv.flatMap((argument) => /^bystander=(.+)/.exec(argument)?.[1].split(',') ?? []);
const isAsked = (name) =>
  filters.length === 0 || filters.some((filter) => name.toLowerCase().includes(filter.toLowerCase()));

/** The slowest of the calls that are made, one after another, until the request has ended. */
async function slowestDuring(request, call) {
  const ended = request.then(() => true);
  let slowest = 0;
  do slowest = Math.max(slowest, await timed(call));
  while (!(await Promise.race([ended, sleep(10)])));
  return slowest;
}

async function measure(name, send, server, bystander) {
  const failures = new Set();
  const noting = (call) => async () => {
    const { status } = await call();
    if (!(status < 400)) failures.add(status);
  };
  const read = noting(() => bystander.send('GET', '/todos?limit=1'));
  const write = noting(() => bystander.send('POST', '/todos', { title: 'Meanwhile' }));
  await Promise.all([read(), write()]);

  const before = server.memory();
  server.resetPeakMemory();
  let status;
  const request = timed(async () => ({ status } = await send()));
  const [time, ...waits] = await Promise.all([
    request,
    slowestDuring(request, read),
    slowestDuring(request, write),
  ]);
  const shown = waits.map((wait) => (wait < TARGET ? figure(wait) : `**${figure(wait)}**`));
  const growth = Math.max(0, server.peakMemory() - before);
  return [name, status, figure(time), ...shown, [...failures].join(), growth];
}

/**
 * Each group has a server of its own. A kind is a function that prepares its data and gives the request to time.
 * Those of one group run in order, and `once` shares data between them.
 */
async function measureGroup(group, kinds) {
  const asked = Object.entries(kinds).filter(([name]) => isAsked(`${group}: ${name}`));
  if (asked.length === 0) return [];
  const server = await startTickbox(`${directory}/bystander-${group}.sqlite`);
  const [user, bystander] = [await userOf(server, 'heavy'), await userOf(server, 'bystander')];
  const made = new Map();
  const once = (make) => made.get(make) ?? made.set(make, make(user)).get(make);
  const rows = [];
  for (const [name, prepare] of asked) {
    const send = await prepare({ user, once, signUp: (who) => userOf(server, who) });
    rows.push(await measure(`${group}: ${name}`, send, server, bystander));
  }
  await server.stop();
  return rows;
}

async function measureNeighbour() {
  const server = await startTickbox(`${directory}/bystander-neighbour.sqlite`);
  const [small, large] = [await userOf(server, 'small'), await userOf(server, 'large')];
  await small.must('POST', '/todos', { title: 'Only one' });
  const paths = ['/changes', '/todos?q=one'];
  const medians = async () => {
    const times = paths.map(() => []);
    for (let round = 0; round < 30; round++)
      for (const [index, path] of paths.entries())
        times[index].push(await timed(() => small.must('GET', path)));
    return times.map(median);
  };
  const before = await medians();
  await large.store(sampleTodos(100_000).map(({ title }) => ({ title, notes: 'n'.repeat(500) })));
  const after = await medians();
  await server.stop();
  printTable(
    "A user with one todo, before and after another's 100,000",
    ['Request', 'Before, ms', 'After, ms', 'Ratio'],
    paths.map((path, at) => [`\`${path}\``, ...[before[at], after[at], after[at] / before[at]].map(figure)]),
  );
}

const rows = [];
for (const [group, kinds] of Object.entries({
  input: INPUT,
  reads: READS,
  bulk: BULK,
  files: FILES,
  caldav: CALDAV,
}))
  rows.push(...(await measureGroup(group, kinds)));
if (rows.length > 0) {
  printTable(
    'Beside a bystander',
    [
      'Request',
      'Status',
      'Took, ms',
      'Slowest read, ms',
      'Slowest write, ms',
      'Bystander refused',
      'Growth, MB',
    ],
    rows,
  );
}
if (isAsked('neighbour')) await measureNeighbour();
else if (rows.length === 0) throw new Error(`No kind of request has ${filters.join(' or ')} in its name.`);
