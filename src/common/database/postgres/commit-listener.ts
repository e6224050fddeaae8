import type { Client } from 'pg';
import { SECOND } from '../../time/instant.js';

export const CHANNEL = 'tickbox';

/** Holds a connection of its own for LISTEN, and opens another whenever that one is lost. */
export class CommitListener {
  private client?: Client;
  private retry?: NodeJS.Timeout;
  private closed = false;

  constructor(
    private readonly connectionString: string,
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
    const { default: driver } = await import('pg');
    if (this.closed) return;
    const { connectionString } = this;
    const client = new driver.Client({
      connectionString,
      keepAlive: true,
      connectionTimeoutMillis: 5 * SECOND,
    });
    this.client = client;
    client.on('notification', this.listener).on('error', () => void client.end());
    client.once('end', () => {
      if (!this.closed) this.retry = setTimeout(() => void this.connect(), SECOND);
    });
    try {
      await client.connect();
      await client.query(`LISTEN ${CHANNEL}`);
      // For whatever was committed while nobody listened.
      this.listener();
    } catch {
      await client.end();
    }
  }
}
