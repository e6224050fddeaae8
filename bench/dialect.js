// A filtered and sorted page on fields in `extra`, through the json-server dialect, at two sizes.
import { writeFileSync } from 'node:fs';
import { freePort } from '../scripts/postgres.js';
import { sampleTodos } from './data.js';
import { figure, median, printTable, timed } from './report.js';
import { directory, startServer } from './server.js';

const PAGE = '/tasks?userId=3&_sort=day&_order=desc&_page=2&_limit=20';

async function seeded(count) {
  const tasks = sampleTodos(count).map(({ id, title, completed, updatedAt }) => ({
    id,
    text: title,
    done: completed,
    day: updatedAt,
    userId: id % 5,
  }));
  const seed = `${directory}/dialect-${count}.json`;
  writeFileSync(seed, JSON.stringify({ tasks }));
  const flags = ['--app-port', String(await freePort()), '--database', `${seed}.sqlite`];
  const server = await startServer(
    (port) => ['dist/bundle/main.js', 'json-server', seed, '--port', port, ...flags],
    { probe: '/' },
  );
  const time = () =>
    timed(async () => {
      if ((await (await fetch(server.url + PAGE)).json()).length !== 20)
        throw new Error('The page is not whole.');
    });
  return { count, server, time, first: await time(), times: [] };
}

const sizes = [await seeded(10_000), await seeded(100_000)];
for (let round = 0; round < 40; round++) for (const size of sizes) size.times.push(await size.time());
printTable(
  'The json-server dialect',
  ['Todos', 'Seeding, s', 'First page, ms', 'Then, ms', 'Ratio', 'MB'],
  sizes.map(({ count, server, first, times }) =>
    [
      count,
      server.startup / 1000,
      first,
      median(times),
      median(times) / median(sizes[0].times),
      server.memory(),
    ].map(figure),
  ),
);
for (const { server } of sizes) await server.stop();
