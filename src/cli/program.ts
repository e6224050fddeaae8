import { Command, CommanderError } from 'commander';
import { version } from '../common/config/assets.js';
import { OperatorError } from '../common/config/operator-error.js';
import { Problem } from '../common/http/problem.js';
import { storageProblem } from '../common/http/storage-problem.js';
import { addBackup } from './backup.js';
import { addCopy } from './copy.js';
import { addDev } from './dev.js';
import { addExport } from './export.js';
import { addImport } from './import.js';
import { addJsonServer } from './json-server.js';
import { addMcp } from './mcp.js';
import { addRestore } from './restore.js';
import { addServe } from './serve.js';
import type { Terminal } from './terminal.js';
import { addUser } from './user.js';

/** Runs the `tickbox` command and gives its exit code. */
export async function runCommand(args: string[], terminal: Terminal): Promise<number> {
  const program = new Command('tickbox')
    .description('A todo API. Every setting can also be given as TICKBOX_NAME, in the environment or .env.')
    .version(version())
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
    });
  for (const add of [
    addServe,
    addDev,
    addJsonServer,
    addMcp,
    addUser,
    addImport,
    addExport,
    addBackup,
    addRestore,
    addCopy,
  ])
    add(program, terminal);

  try {
    await program.parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    const known = error instanceof OperatorError || error instanceof Problem ? error : storageProblem(error);
    if (!known) throw error;
    terminal.stderr.write(`${known.message.replace(/^/gm, 'tickbox: ')}\n`);
    return 1;
  }
}
