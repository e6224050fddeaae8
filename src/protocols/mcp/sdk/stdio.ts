import { PassThrough, type Readable, type Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { isJSONRPCRequest, type JSONRPCMessage } from '@modelcontextprotocol/server';
import { serveStdio, StdioServerTransport } from '@modelcontextprotocol/server/stdio';
import { SECOND } from '../../../common/time/instant.js';
import type { Toolbox } from '../tool.js';
import { createServer } from './server.js';

/** A request that was cancelled is never answered. */
const DRAIN_TIMEOUT = 10 * SECOND;

/** Knows which requests are still to be answered. */
class Transport extends StdioServerTransport {
  private readonly unanswered = new Set<unknown>();

  override start(): Promise<void> {
    const deliver = this.onmessage;
    this.onmessage = (message) => {
      if (isJSONRPCRequest(message)) this.unanswered.add(message.id);
      deliver?.(message);
    };
    return super.start();
  }

  override async send(message: JSONRPCMessage): Promise<void> {
    await super.send(message);
    if (!('method' in message)) this.unanswered.delete(message.id);
  }

  async drained(): Promise<void> {
    const end = performance.now() + DRAIN_TIMEOUT;
    do await sleep(10);
    while (this.unanswered.size > 0 && performance.now() < end);
  }
}

/** Serves until the input ends or `stopped` settles, and then answers what has been asked. */
export async function serve(
  toolbox: Toolbox,
  input: Readable,
  output: Writable,
  stopped: Promise<unknown>,
): Promise<void> {
  // The SDK is not shown the input's end, at which it would drop those answers.
  const transport = new Transport(input.pipe(new PassThrough(), { end: false }), output);
  const serving = serveStdio(() => createServer(toolbox), { transport });
  await Promise.race([finished(input).catch(() => undefined), stopped]);
  input.unpipe();
  await transport.drained();
  await serving.close();
}
