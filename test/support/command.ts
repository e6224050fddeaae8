import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { runCommand } from '../../src/cli/program.js';
import { Client } from './client.js';
import { sqliteDriver } from './database.js';

process.env.TICKBOX_SQLITE_DRIVER = sqliteDriver;

export const MAIN = fileURLToPath(new URL('../../dist/bundle/main.js', import.meta.url));

/** Runs `tickbox` in this process. A server that starts is stopped once it has printed its banner. */
export async function tickbox(args: string[], input = '') {
  const output = { stdout: '', stderr: '' };
  const signals = new EventEmitter();
  const capture = (name: keyof typeof output) =>
    new PassThrough().on('data', (chunk: Buffer) => {
      output[name] += chunk.toString();
      signals.emit('SIGTERM');
    });
  const code = await runCommand(args, {
    stdin: Readable.from([Buffer.from(input)]),
    stdout: capture('stdout'),
    stderr: capture('stderr'),
    once: (signal, listener) => signals.once(signal, listener),
  });
  return { code, ...output };
}

/** The built server in a process of its own, once it listens. */
export async function spawnServer(
  args: string[],
  {
    command = [process.execPath, MAIN],
    subcommand = 'serve',
    ...options
  }: { command?: string[]; subcommand?: string; cwd?: string; env?: NodeJS.ProcessEnv } = {},
) {
  const [program = '', ...leading] = command;
  const child = spawn(program, [...leading, subcommand, '--port', '0', ...args], options);
  const exited = once(child, 'exit');
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await exited;
  });
  const output = { stdout: '', stderr: '' };
  child.stderr.on('data', (chunk: Buffer) => (output.stderr += chunk.toString()));
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (chunk: Buffer) => {
      output.stdout = (output.stdout + chunk.toString()).slice(-20_000);
      const found = /Tickbox is listening on (\S+)/.exec(output.stdout);
      if (found) resolve(found[1]!);
    });
    void exited.then(() => reject(new Error(`The server exited: ${output.stderr}`)));
  });
  return { child, exited, output, api: new Client(url) };
}
