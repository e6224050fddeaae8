import type { Readable, Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { serveStdio, StdioServerTransport } from '@modelcontextprotocol/server/stdio';
import type { Toolbox } from '../tool.js';
import { serverOf } from './server.js';

/** Serves until the input ends, or `stopped` settles. */
export async function serve(
  toolbox: Toolbox,
  input: Readable,
  output: Writable,
  stopped: Promise<unknown>,
): Promise<void> {
  const ended = finished(input).catch(() => undefined);
  const serving = serveStdio(() => serverOf(toolbox), { transport: new StdioServerTransport(input, output) });
  await Promise.race([ended, stopped]);
  await serving.close();
}
