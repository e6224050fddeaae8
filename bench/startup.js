// From starting the process until its first answer, on a new database.
import { existsSync } from 'node:fs';
import { buildRelease } from '../scripts/release.js';
import { root } from '../scripts/run.js';
import { median, printTable, spread } from './report.js';
import { startServer } from './server.js';

const ways = {
  'The last release': [process.execPath, `${buildRelease()}/dist/bundle/main.js`],
  '`npm start`, once built, and the package': [process.execPath, 'dist/bundle/main.js'],
  '`node dist/main.js`': [process.execPath, 'dist/main.js'],
};
if (existsSync(`${root}dist/tickbox`)) ways['`dist/tickbox`'] = [`${root}dist/tickbox`];

const runs = {};
for (let round = 0; round < 9; round++) {
  for (const [name, [program, ...args]] of Object.entries(ways)) {
    const server = await startServer((port) => [...args, '--port', port, '--database', ':memory:'], {
      program,
      probe: '/health',
    });
    (runs[name] ??= []).push({ time: server.startup, memory: server.memory() });
    await server.stop();
  }
}
printTable(
  'Start',
  ['Program', 'First answer, ms', 'Idle, MB'],
  Object.entries(runs).map(([name, results]) => [
    name,
    spread(results.map(({ time }) => time)),
    median(results.map(({ memory }) => memory)),
  ]),
);
