// Installs what is missing and builds what is stale, so that `npm start` works alone on a fresh clone.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { linkNestCommand } from './nest-command.js';
import { run, root } from './run.js';
import { installSqliteAddon } from './sqlite-addon.js';

const stamp = `${root}node_modules/.tickbox-installed`;
const wanted = createHash('sha256')
  .update(readFileSync(`${root}package-lock.json`))
  .digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  console.error('Installing packages.');
  run('npm', ['install', '--include=dev', '--no-save']);
  writeFileSync(stamp, wanted);
}
installSqliteAddon();
linkNestCommand();
// Scripts start with `exec`, so that npm's signals reach Node and not a shell. Windows has no such command.
if (process.platform === 'win32') writeFileSync(`${root}node_modules/.bin/exec.cmd`, '@%*\r\n');
await import('./build.js');
