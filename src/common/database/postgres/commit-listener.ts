import type { Client } from 'pg';
import { SECOND } from '../../time/instant.js';

export const CHANNEL = 'tickbox';

/** Holds a connection of its own for LISTEN, and opens another whenever that one is lost. */
export class CommitListener {
  private client?: Client;
  private retry?: NodeJS.Timeout;
  private closed = false;

  constructor(
    private readonly createClient: () => Client,
    /** How often to ask the connection for a sign of life, which the watchdog then waits for. */
    private readonly heartbeat: number,
    private readonly listener: () => void,
  ) {
    void this.connect();
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.retry);
    await this.client?.end();
  }

  private async connect(): Promise<void> {
    const client = (this.client = this.createClient());
    let beat: NodeJS.Timeout | undefined;
    const listen = async (): Promise<void> => {
      await client.query(`LISTEN ${CHANNEL}`);
      beat = setTimeout(() => void listen().catch(() => client.end()), this.heartbeat).unref();
    };
    client.on('notification', this.listener).on('error', () => void client.end());
    client.once('end', () => {
      clearTimeout(beat);
      if (!this.closed) this.retry = setTimeout(() => void this.connect(), SECOND);
    });
    try {
      await client.connect();
      await listen();
      // For whatever was committed while nobody listened.
      this.listener();
    } catch {
      await client.end();
    }
  }
}
