// npm run bench [-- stage…]. Prints Markdown tables; docs/performance.md has the method.
import { cpus, totalmem } from 'node:os';

const STAGES = [
  'peers',
  'released',
  'prepared',
  'scale',
  'crowd',
  'dialect',
  'caldav',
  'writers',
  'streams',
  'reminders',
  'deliveries',
  'import',
  'bystander',
  'startup',
  'reset',
  'web',
  'soak',
];
// A stage may take a filter, as in bystander=export.
const asked = process.argv.slice(2).map((argument) => argument.split('=')[0]);
if (asked.some((stage) => !STAGES.includes(stage))) throw new Error(`The stages are ${STAGES.join(', ')}.`);

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`,
);
// The soak takes ten minutes, and runs only when it is named.
for (const stage of asked.length > 0 ? asked : STAGES.slice(0, -1)) await import(`./${stage}.js`);
process.exit();
