// Installs what is missing and builds what is stale, so that `npm start` works alone on a fresh clone.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { run, root } from './run.js';

const stamp = `${root}node_modules/.tickbox-installed`;
const wanted = createHash('sha256')
  .update(readFileSync(`${root}package-lock.json`))
  .digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  console.error('Installing packages. Without a prebuilt binary, sqlite3 compiles for about two minutes.');
  run('npm', ['install', '--include=dev', '--no-save']);
  writeFileSync(stamp, wanted);
}
await import('./build.js');
