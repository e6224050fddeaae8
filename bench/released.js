// This checkout beside the last release, in interleaved rounds. `released=DIRECTORY` names a checkout of the release
// that is built already.
import { resolve } from 'node:path';
import { buildRelease } from '../scripts/release.js';
import { sampleFile } from './data.js';
import { firstPage, load, TODOS, WORK } from './load.js';
import { figure, median, printTable, spread, timed } from './report.js';
import { directory, startTickbox } from './server.js';

const [ROUNDS, SECONDS] = [7, 2];
const given = process.argv.find((argument) => argument.startsWith('released='))?.split('=')[1];
const releaseMain = resolve(given ?? buildRelease(), 'dist/bundle/main.js');
const READS = {
  'Search, page of 50': () => ({ method: 'GET', path: `${firstPage()}&q=milk` }),
  'Feed, page of 50': () => ({ method: 'GET', path: '/changes?limit=50' }),
};

const servers = [
  await startTickbox(`${directory}/release.sqlite`, { main: releaseMain }),
  await startTickbox(`${directory}/checkout.sqlite`),
];
for (const server of servers) await server.call('/import', sampleFile(TODOS));

const rows = [];
for (const [name, work] of Object.entries({ ...READS, ...WORK })) {
  const rates = [[], []];
  // Round 0 is the warm-up.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, server] of servers.entries()) {
      const { rate, failures } = await load(server, work, SECONDS);
      if (failures > 0) throw new Error(`${name} failed ${failures} times.`);
      if (round > 0) rates[index].push(rate);
    }
  }
  const ratio = median(rates[1].map((rate, round) => rate / rates[0][round]));
  rows.push([name, ...rates.map(spread), `${figure(ratio)}×`]);
}
printTable(
  'Against the last release',
  ['Work', 'Release, requests/s', 'Checkout, requests/s', 'Ratio'],
  rows,
);
for (const server of servers) await server.stop();

const file = sampleFile(100_000);
const times = [[], []];
for (let round = 0; round < 3; round++) {
  for (const [index, main] of [releaseMain, undefined].entries()) {
    const server = await startTickbox(`${directory}/import-${round}-${index}.sqlite`, { main });
    times[index].push((await timed(() => server.call('/import', file))) / 1000);
    await server.stop();
  }
}
printTable(
  'Importing 100,000',
  ['Release, s', 'Checkout, s', 'Ratio'],
  [[...times.map(spread), `${figure(median(times[1]) / median(times[0]))}×`]],
);
