// POST /dev/reset on a scenario of 100 todos, after a test's worth of writes. The target is under 50 ms.
import { writeFileSync } from 'node:fs';
import { figure, percentile, printTable, spread, timed } from './report.js';
import { directory, startServer } from './server.js';

const TODOS = 100;
const scenario = {
  users: [{ email: 'ann@example.com' }, { email: 'bo@example.com' }],
  lists: [{ name: 'Home', members: { 'ann@example.com': 'editor' }, generate: TODOS }],
};
const path = `${directory}/scenario.json`;
writeFileSync(path, JSON.stringify(scenario));
const server = await startServer((port) => ['dist/bundle/main.js', 'dev', path, '--port', port]);

async function call(method, route, body) {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(server.url + route, { method, headers, body: JSON.stringify(body) });
  if (!response.ok) throw new Error(`${method} ${route}: ${await response.text()}`);
  return response.text();
}

async function measure(rounds, getScenario) {
  const times = [];
  for (let round = 0; round < rounds; round++) {
    await call('POST', '/todos', { title: 'Added by a test' });
    await call('PATCH', '/todos/1', { title: 'Changed by a test' });
    times.push(await timed(() => call('POST', '/dev/reset', getScenario(round))));
    const { length } = JSON.parse(await call('GET', `/todos?limit=${TODOS + 1}`));
    if (length !== TODOS) throw new Error(`The reset left ${length} todos.`);
  }
  return [spread(times), figure(percentile(times, 0.95))];
}

const same = await measure(100, () => undefined);
// Another time makes it another scenario, which has no snapshot yet.
const unseen = await measure(10, (round) => ({ ...scenario, now: new Date(2027, 0, round + 1) }));
await server.stop();
printTable(
  `Reset, with ${TODOS} todos`,
  ['To', 'Time, ms', 'p95, ms', 'Target, ms'],
  [
    ['The same scenario', ...same, 50],
    ['A scenario not seen before', ...unseen, ''],
  ],
);
