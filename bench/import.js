// Imports 10,000 and 100,000 todos in each format, while another client keeps reading. `import=csv,ics` picks by name.
import { setTimeout as sleep } from 'node:timers/promises';
import { APP_FILES } from './app-files.js';
import { sampleFile } from './data.js';
import { figure, printTable, timed } from './report.js';
import { directory, startTickbox } from './server.js';
import { TABLE_FILES } from './table-files.js';

const COUNTS = [10_000, 100_000];
const TARGET = { megabytes: 600, ratio: 12 };
const WRITTEN = ['json', 'csv', 'todotxt', 'ics', 'markdown'];
const MADE = { ...APP_FILES, ...TABLE_FILES };
const filters = process.argv.flatMap((argument) => /^import=(.+)/.exec(argument)?.[1].split(',') ?? []);
const isAsked = (format) => filters.length === 0 || filters.includes(format);

async function measure(name, format, file, count) {
  const server = await startTickbox(`${directory}/${name}.sqlite`);
  const reads = [];
  const idle = server.cpuTime();
  let report;
  const importing = timed(async () => (report = await (await server.call('/import', file)).json()));
  while (!(await Promise.race([importing, sleep(50)])))
    reads.push(await timed(async () => (await server.call('/lists')).json()));
  if (report.created !== count || report.format !== format)
    throw new Error(`${name} created ${report.created} todos, read as ${report.format}.`);
  const result = {
    seconds: (await importing) / 1000,
    cpu: server.cpuTime() - idle,
    slowestRead: Math.max(...reads),
    memory: server.peakMemory(),
  };
  await server.stop();
  return result;
}

async function exportAll(count) {
  await measure(`seed-${count}`, 'json', sampleFile(count), count);
  const server = await startTickbox(`${directory}/seed-${count}.sqlite`);
  const files = {};
  let memory = 0;
  const watch = setInterval(() => (memory = Math.max(memory, server.memory())), 20);
  for (const format of WRITTEN.filter(isAsked))
    files[format] = await (await server.call(`/export?format=${format}`)).text();
  clearInterval(watch);
  await server.stop();
  // Without its first line it is anyone's checklist, which is more work.
  files.markdown &&= files.markdown.replace(/.*\n/, '');
  return { files, memory };
}

const exported = new Map();
if (WRITTEN.some(isAsked)) for (const count of COUNTS) exported.set(count, await exportAll(count));

const rows = [];
for (const format of [...WRITTEN, ...Object.keys(MADE)].filter(isAsked)) {
  const results = [];
  for (const count of COUNTS) {
    const file = MADE[format]?.(count) ?? exported.get(count).files[format];
    results.push(await measure(`${format}-${count}`, format, file, count));
  }
  const [small, { seconds, cpu, memory, slowestRead }] = results;
  const ratio = cpu / small.cpu;
  const isMet = memory < TARGET.megabytes && ratio <= TARGET.ratio;
  rows.push([
    format,
    ...[small.cpu, cpu, ratio, seconds, memory, slowestRead].map(figure),
    isMet ? 'yes' : 'NO',
  ]);
}
printTable(
  'Import',
  [
    'Format',
    '10,000, CPU s',
    '100,000, CPU s',
    'Ratio',
    '100,000, s',
    'Peak MB',
    'Slowest read, ms',
    'On target',
  ],
  rows,
);
for (const [count, { memory }] of exported)
  console.log(`\nExporting ${figure(count)} todos peaks at ${memory} MB.`);
