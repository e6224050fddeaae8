// Writes to a PostgreSQL that is a 5 ms round trip away: one user, 16 unrelated ones, and one beside an import.
import { startPostgres } from '../scripts/postgres.js';
import { startProxy } from '../scripts/proxy.js';
import { sampleFile } from './data.js';
import { figure, median, printTable, timed } from './report.js';
import { startTickbox } from './server.js';

const [USERS, ROUNDS, SECONDS] = [16, 3, 3];
const postgres = await startPostgres({ durable: true });
process.on('exit', postgres.remove);
const proxy = await startProxy(postgres.url, 5);
const server = await startTickbox(proxy.url);
const tokens = [];
while (tokens.length < USERS) tokens.push(await server.signUp(`writer${tokens.length}@example.com`));

async function write(authorization) {
  const headers = { ...server.headers, authorization };
  const response = await fetch(`${server.url}/todos`, { method: 'POST', headers, body: '{"title":"New"}' });
  if (!response.ok) throw new Error(await response.text());
  await response.arrayBuffer();
}

async function rateOf(users) {
  const end = performance.now() + SECONDS * 1000;
  let writes = 0;
  const time = await timed(() =>
    Promise.all(
      tokens.slice(0, users).map(async (token) => {
        for (; performance.now() < end; writes++) await write(token);
      }),
    ),
  );
  return (1000 * writes) / time;
}

const [alone, together] = [[], []];
for (let round = 0; round < ROUNDS; round++) {
  alone.push(await rateOf(1));
  together.push(await rateOf(USERS));
}

const file = sampleFile(100_000);
const waits = [];
let importing = true;
const imported = timed(() => server.call('/import', file)).finally(() => (importing = false));
while (importing) waits.push(await timed(() => write(tokens[0])));

printTable(
  'Writers on PostgreSQL',
  [
    'One user, writes/s',
    `${USERS} users`,
    'Ratio',
    'Importing 100,000, s',
    "A bystander's slowest write, ms",
  ],
  [
    [
      median(alone),
      median(together),
      median(together) / median(alone),
      (await imported) / 1000,
      Math.max(...waits),
    ].map(figure),
  ],
);
await server.stop();
proxy.stop();
