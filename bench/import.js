// Imports 10,000 and 100,000 todos in each format that Tickbox also writes, while another client keeps reading.
import { setTimeout as sleep } from 'node:timers/promises';
import { sampleFile } from './data.js';
import { figure, printTable, timed } from './report.js';
import { directory, startTickbox } from './server.js';

const FORMATS = ['json', 'csv', 'todotxt', 'ics'];

async function measure(name, file, count) {
  const server = await startTickbox(`${directory}/${name}.sqlite`);
  const reads = [];
  let created;
  const importing = timed(async () => ({ created } = await (await server.call('/import', file)).json()));
  while (!(await Promise.race([importing, sleep(50)])))
    reads.push(await timed(async () => (await server.call('/lists')).json()));
  if (created !== count) throw new Error(`${name} created ${created} todos.`);
  const result = {
    seconds: (await importing) / 1000,
    slowestRead: Math.max(...reads),
    memory: server.peakMemory(),
  };
  await server.stop();
  return result;
}

async function exportAll(name) {
  const server = await startTickbox(`${directory}/${name}.sqlite`);
  const files = {};
  let memory = 0;
  const watch = setInterval(() => (memory = Math.max(memory, server.memory())), 20);
  for (const format of FORMATS) files[format] = await (await server.call(`/export?format=${format}`)).text();
  clearInterval(watch);
  await server.stop();
  return { files, memory };
}

const results = [];
for (const count of [10_000, 100_000]) {
  await measure(`seed-${count}`, sampleFile(count), count);
  const { files, memory } = await exportAll(`seed-${count}`);
  const result = { exportMemory: memory };
  for (const format of FORMATS) result[format] = await measure(`${format}-${count}`, files[format], count);
  results.push(result);
}

const [small, large] = results;
printTable(
  'Import',
  ['Format', '10,000, s', '100,000, s', 'Ratio', 'Peak MB', 'Slowest read, ms'],
  FORMATS.map((format) => {
    const { seconds, memory, slowestRead } = large[format];
    return [
      format,
      ...[small[format].seconds, seconds, seconds / small[format].seconds, memory, slowestRead].map(figure),
    ];
  }),
);
console.log(
  `\nExporting every format peaks at ${small.exportMemory} MB for 10,000 todos, and ${large.exportMemory} MB for 100,000.`,
);
