import { scryptSync } from 'node:crypto';
import { DataSource } from 'typeorm';
import { afterAll, onTestFinished, vi } from 'vitest';
import { SignInsService } from '../../src/auth/sign-ins/sign-ins.service.js';
import { type Options, readSettings } from '../../src/common/config/settings.js';
import { Transactions } from '../../src/common/database/transactions.js';
import { defaultClock } from '../../src/common/time/clock.js';
import { createApp } from '../../src/create-app.js';
import { Passwords } from '../../src/users/passwords/passwords.js';
import type { Role } from '../../src/users/user.entity.js';
import { UsersService } from '../../src/users/users.service.js';
import { Client } from './client.js';
import { newDatabase, restartIdsSql, sqliteDriver } from './database.js';
import type { OnEnd } from './scratch.js';

export const PASSWORD = 'correct horse battery';
/** A real hash takes a third of a second to make or check. A hash records its cost, and this one's is tiny. */
export const CHEAP_HASH = `scrypt$16$8$1$salt$${scryptSync(PASSWORD, 'salt', 32, { N: 16 }).toString('base64url')}`;

/** The real app on a free port and, unless one is given, a new database. It stops when the test ends. */
export async function start(options: Options = {}, onEnd: OnEnd = onTestFinished) {
  const database = String(options.database ?? (await newDatabase(onEnd)));
  const logs: any[] = [];
  const app = await createApp(readSettings({ sqliteDriver, ...options, database }), {
    write: (line) => logs.push(JSON.parse(line)),
  });
  let stopping: Promise<void> | undefined;
  const stop = () => (stopping ??= app.close());
  onEnd(stop);
  await app.listen(0, '127.0.0.1');
  const api = new Client(await app.getUrl());

  /** A client signed in as a new user. */
  async function signUp(name: string, role: Role = 'user', timeZone = 'UTC') {
    const email = `${name}@example.com`;
    vi.spyOn(app.get(Passwords), 'hash').mockResolvedValueOnce(CHEAP_HASH);
    const user = await app.get(UsersService).create({ email, password: PASSWORD, role, timeZone });
    const { accessToken, refreshToken } = await app.get(SignInsService).begin(user);
    return Object.assign(api.as(accessToken), { id: user.id, email, accessToken, refreshToken });
  }

  return { app, api, database, logs, stop, signUp };
}

export type Started = Awaited<ReturnType<typeof start>>;
export type Person = Awaited<ReturnType<Started['signUp']>>;

/**
 * One server for all the tests of a file. At its top, write `const startShared = shareServer()`.
 *
 * When a test ends, its users and all their rows are deleted, so the next test signs up its own.
 * A test that stops the server, or needs other settings, calls `start()` for a server of its own.
 */
export function shareServer(options: Options = {}) {
  const cleanUps: Parameters<OnEnd>[0][] = [];
  let starting: Promise<Started> | undefined;
  afterAll(async () => {
    for (const cleanUp of cleanUps) await cleanUp();
  });

  return async (): Promise<Started> => {
    const server = await (starting ??= start(options, (cleanUp) => cleanUps.unshift(cleanUp)));
    onTestFinished(() => reset(server));
    return server;
  };
}

/** Their ids start at 1 in every test. Others go on counting, since the server may hold one in memory, as it does a user's. */
const RENUMBERED = ['lists', 'todos', 'comments', 'invitations', 'api_keys'];

async function reset({ app, logs }: Started) {
  vi.restoreAllMocks();
  const { manager, entityMetadatas } = app.get(DataSource);
  const tables = entityMetadatas.map(({ tableName }) => tableName).filter((name) => name !== 'installation');
  await app.get(Transactions).run(async () => {
    for (const table of tables) await manager.query(`DELETE FROM "${table}"`);
    for (const table of RENUMBERED) await manager.query(restartIdsSql(table));
  });
  logs.length = 0;
}

/** Stops the clock that the app sees, until the test ends. Timers run as usual. */
export function setClock(now: string | number) {
  defaultClock.stoppedAt = new Date(now).getTime();
  onTestFinished(() => void (defaultClock.stoppedAt = undefined));
}
