import { Socket } from 'node:net';
import type * as pg from 'pg';
import { SECOND } from '../../time/instant.js';

/** A backend that computes is not silent. One that waits for its client or for a lock may be so for good. */
const IS_WORKING = `SELECT 1 FROM pg_stat_activity WHERE pid = $1 AND state = 'active'
  AND COALESCE(wait_event_type, '') NOT IN ('Client', 'Lock')`;
const TERMINATE = `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
  WHERE pid = $1 AND CAST(extract(epoch FROM backend_start) AS text) = $2`;
const IDENTIFY = `SELECT pid, CAST(extract(epoch FROM backend_start) AS text) AS "started"
  FROM pg_stat_activity WHERE pid = pg_backend_pid()`;

interface WatchedConnection {
  socket: Socket;
  config: pg.ClientConfig;
  backend?: { pid: number; started: string };
  /** In a pool, and not in use. */
  idle?: boolean;
}

/** Drops a connection on which PostgreSQL has gone silent. TCP alone can take hours to notice. */
export class Watchdog {
  /** pg's Client, with each query watched. */
  readonly Client: typeof pg.Client;
  /** While true, no query is too slow. */
  patient = false;
  private readonly watched = new Map<pg.ClientBase, WatchedConnection>();

  constructor(
    private readonly Plain: typeof pg.Client,
    private readonly timeout: number,
  ) {
    const adopt = this.watchClient.bind(this);
    this.Client = class extends Plain {
      constructor(options?: string | pg.ClientConfig) {
        const socket = new Socket();
        super({ ...(options as pg.ClientConfig), stream: () => socket });
        adopt(this, { socket, config: options as pg.ClientConfig });
      }
    };
  }

  /** Learns which backend serves a new connection, so that it can be asked after. */
  async identify(client: pg.ClientBase): Promise<void> {
    const { rows } = await client.query<NonNullable<WatchedConnection['backend']>>(IDENTIFY);
    Object.assign(this.watched.get(client) ?? {}, { backend: rows[0] });
  }

  trackConnection(pool: pg.Pool): void {
    pool.on('acquire', (client) => Object.assign(this.watched.get(client) ?? {}, { idle: false }));
    pool.on('release', (_error, client) => Object.assign(this.watched.get(client) ?? {}, { idle: true }));
  }

  private watchClient(client: pg.Client, watched: WatchedConnection): void {
    const { socket } = watched;
    this.watched.set(client, watched);
    socket.once('close', () => this.watched.delete(client));
    const end = client.end.bind(client) as (...args: unknown[]) => unknown;
    client.end = ((...args: unknown[]) => {
      // A silent server never answers our goodbye either.
      setTimeout(() => socket.destroy(), SECOND).unref();
      return end(...args);
    }) as pg.Client['end'];
    // Between the pool's listener and TypeORM's, a lost connection would be an uncaught exception.
    client.on('error', () => undefined);
    const query = client.query.bind(client) as (...args: unknown[]) => unknown;
    client.query = ((...args: unknown[]) => {
      const answer = query(...args);
      if (answer instanceof Promise && !this.patient) this.watch(watched, answer);
      return answer;
    }) as pg.Client['query'];
  }

  /** Halfway to the timeout it asks, on another connection, whether the backend is still at work. */
  private watch(watched: WatchedConnection, answer: Promise<unknown>): void {
    let [worked, answered] = [false, false];
    let halves = 0;
    const timer = setInterval(() => {
      if (++halves % 2 === 1) {
        worked = false;
        void this.probeBackend(watched.config, IS_WORKING, [watched.backend?.pid ?? 0]).then(
          (found) => (worked = found),
        );
      } else if (!worked) {
        // After a stall of our own, the answer may be waiting to be read.
        setImmediate(() => answered || this.drop(watched));
      }
    }, this.timeout / 2);
    const stop = (): void => {
      answered = true;
      clearInterval(timer);
    };
    answer.then(stop, stop);
  }

  private drop({ socket, config, backend }: WatchedConnection): void {
    const silence = Object.assign(new Error('PostgreSQL has gone silent.'), { code: 'ETIMEDOUT' });
    socket.destroy(silence);
    // The idle ones are most likely cut off too, and each would cost a request its whole timeout.
    for (const other of this.watched.values()) if (other.idle) other.socket.destroy(silence);
    // Its transaction would keep its locks.
    if (backend) void this.probeBackend(config, TERMINATE, [backend.pid, backend.started]);
  }

  /** Returns whether it gave a row. */
  private async probeBackend(config: pg.ClientConfig, sql: string, values: unknown[]): Promise<boolean> {
    const socket = new Socket().unref();
    const client = new this.Plain({ ...config, stream: () => socket }).on('error', () => undefined);
    const timer = setTimeout(() => socket.destroy(), this.timeout).unref();
    try {
      await client.connect();
      return (await client.query(sql, values)).rows.length > 0;
    } catch {
      return false;
    } finally {
      await client.end();
      clearTimeout(timer);
    }
  }
}
