import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { OperatorError } from '../common/config/operator-error.js';
import type { Terminal } from './terminal.js';

/** Asks twice on a terminal, showing nothing. Otherwise takes the first line of standard input. */
export async function readPassword({ stdin, stderr }: Terminal): Promise<string> {
  if (!stdin.isTTY) return (await text(stdin)).split(/\r?\n/, 1)[0] ?? '';

  // With no output stream, readline edits the line and echoes none of it.
  const reader = createInterface({ input: stdin, terminal: true, historySize: 0 });
  const lines = reader[Symbol.asyncIterator]();
  const ask = async (prompt: string): Promise<string> => {
    stderr.write(prompt);
    const line = await lines.next();
    stderr.write('\n');
    if (line.done) throw new OperatorError('No password was given.');
    return line.value;
  };
  try {
    const password = await ask('Password: ');
    if (password !== (await ask('Again: '))) throw new OperatorError('The two passwords differ.');
    return password;
  } finally {
    reader.close();
  }
}
