import type * as pg from 'pg';
import { getErrorMessage } from '../../config/operator-error.js';

type ClientClass = typeof pg.Client;

const NO_TLS = 'The server does not support SSL connections';
const POOLER_REFUSAL =
  'it is behind a connection pooler in transaction or statement mode. Tickbox needs sessions of its own, ' +
  "to hear of other processes' writes and to keep its settings from other programs. " +
  'Connect to PostgreSQL directly, or set pool_mode = session for this database';

/** Returns the first way to connect that works. Throws if it leads to a pooler that shares sessions. */
export async function chooseConnection(
  Client: ClientClass,
  attempts: pg.ClientConfig[],
): Promise<pg.ClientConfig> {
  const failures = new Set<string>();
  for (const attempt of attempts) {
    // libpq ignores sslmode on a Unix socket.
    const config = new Client(attempt).host.startsWith('/') ? { ...attempt, ssl: false } : attempt;
    const client = new Client(config);
    try {
      await client.connect();
    } catch (error) {
      failures.add(describeFailure(error));
      await client.end();
      continue;
    }
    await assertOwnSessions(client, new Client(config));
    return config;
  }
  if (failures.size > 1) failures.delete(NO_TLS);
  throw new Error([...failures].join('; '));
}

/**
 * A pooler does not say which mode it is in. In transaction mode it either gives two clients the same backend, or
 * moves a client between backends. This closes both clients, and leaves nothing behind in a shared session.
 */
async function assertOwnSessions(one: pg.Client, other: pg.Client): Promise<void> {
  try {
    await other.connect();
    // Some proxies share a session only until a client sets something. PgBouncer keeps this setting for each client.
    for (const client of [one, other]) await client.query(`SET application_name = 'tickbox'`);
    const owners = new Map<number | undefined, pg.Client>();
    for (const client of [one, one, other, other, one, other, other, one]) {
      const { rows } = await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid');
      const owner = owners.get(rows[0]?.pid) ?? client;
      owners.set(rows[0]?.pid, client);
      if (owner !== client || owners.size > 2) throw new Error(POOLER_REFUSAL);
    }
  } finally {
    await Promise.all([one.end(), other.end()]);
  }
}

function describeFailure(error: unknown): string {
  const message = getErrorMessage(error);
  return /self.signed|unable to (get|verify)/.test(message)
    ? `${message}. Add sslrootcert=FILE to the URL, with the certificate of the authority that signed the server's`
    : message;
}
