import { existsSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { root } from './run.js';

const BIN = `${root}node_modules/.bin/nest`;

/**
 * Points `npx nest` at schematics/nest.js, which adds `--fields` and `--scope`. A `bin` in that folder's package.json
 * would not do: when two packages claim one name, npm keeps the installed package's.
 */
export function linkNestCommand() {
  // An install without dev packages has no such command.
  if (!existsSync(BIN)) return;
  if (process.platform === 'win32') {
    writeFileSync(`${BIN}.cmd`, '@node "%~dp0..\\..\\schematics\\nest.js" %*\r\n');
  } else if (!realpathSync(BIN).endsWith('/schematics/nest.js')) {
    rmSync(BIN);
    symlinkSync('../../schematics/nest.js', BIN);
  }
}
