import pg from 'pg';
import { describe, expect, it } from 'vitest';
import { start } from '../support/app.js';
import { tickbox } from '../support/command.js';
import { newPostgresDatabase } from '../support/database.js';
import { listen } from '../support/events.js';
import { startPgBouncer } from '../support/pgbouncer.js';

/** Runs the SQL as another program would, on several connections at once. */
function queryAsOthers(url: string, sql: string) {
  const answers = Array.from({ length: 4 }, async () => {
    const client = new pg.Client(url);
    await client.connect();
    const { rows } = await client.query(`${sql} FROM pg_sleep(0.1)`);
    await client.end();
    return rows[0];
  });
  return Promise.all(answers);
}

async function expectSessionsUntouched(url: string) {
  const sql = `SELECT current_setting('default_transaction_read_only') AS "readOnly", current_setting('jit') AS jit`;
  expect(await queryAsOthers(url, sql)).toEqual(Array(4).fill({ readOnly: 'off', jit: 'on' }));
}

describe('behind PgBouncer', () => {
  it('in session mode, two servers work as one and leave nothing behind', async () => {
    const database = await startPgBouncer(await newPostgresDatabase(), ['pool_mode = session']);
    const [one, two] = [await start({ database }), await start({ database })];
    const stream = await listen(two.api);

    await one.api.add('Pooled');

    await stream.expectTitles('Pooled');
    await Promise.all([one.stop(), two.stop()]);
    await expectSessionsUntouched(database);
  });

  it.each([
    ['transaction mode', ['pool_mode = transaction']],
    ['transaction mode with one backend', ['pool_mode = transaction', 'default_pool_size = 1']],
    [
      'transaction mode with two backends in turn',
      ['pool_mode = transaction', 'default_pool_size = 2', 'server_round_robin = 1'],
    ],
    ['statement mode', ['pool_mode = statement']],
  ])('in %s, it refuses to start, says why, and leaves nothing behind', async (_mode, settings) => {
    const database = await startPgBouncer(await newPostgresDatabase(), settings);
    await expectSessionsUntouched(database);

    const { code, stderr } = await tickbox(['serve', '--port', '0', '--database', database]);

    expect(code).toBe(1);
    expect(stderr).toMatch(/pooler in transaction or statement mode.*pool_mode = session/);
    await expectSessionsUntouched(database);
  });
});
