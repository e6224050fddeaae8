import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import type { Client } from '../support/client.js';
import { spawnServer } from '../support/command.js';
import { runSql } from '../support/database.js';
import { seeded } from '../support/random.js';
import { soon, startReceiver } from '../support/receivers.js';
import { scratch } from '../support/scratch.js';

const ROUNDS = Number(process.env.CRASH_ROUNDS ?? 20);

it(
  `keeps every acknowledged write, and delivers its events, through ${ROUNDS} SIGKILLs`,
  { timeout: ROUNDS * 30_000 },
  async () => {
    const database = scratch('db.sqlite');
    const random = seeded(4);
    const acknowledged = new Map<number, { title: string; version: number }>();

    const receiver = await startReceiver();

    async function writeUntilKilled(api: Client, name: string) {
      for (let n = 0; ; n++) {
        const created = await api.post('/todos', { title: `${name} ${n}` }).catch(() => undefined);
        if (!created) return;
        expect(created.status).toBe(201);
        acknowledged.set(created.body.id, created.body);
        const changed = await api.patch(created.body.url, { completed: true }).catch(() => undefined);
        if (!changed) return;
        expect(changed.status).toBe(200);
        acknowledged.set(changed.body.id, changed.body);
      }
    }

    for (let round = 0; round <= ROUNDS; round++) {
      const driver = round % 2 ? 'better-sqlite3' : 'sqlite3';
      const { api, child, exited } = await spawnServer(['--database', database, '--sqlite-driver', driver]);
      // After the server has opened the file, so that the recovery is its own.
      expect(await runSql(database, 'PRAGMA integrity_check')).toEqual([{ integrity_check: 'ok' }]);
      const stored = new Map<number, any>(
        (await runSql(database, 'SELECT id, title, version FROM todos')).map((row: any) => [row.id, row]),
      );
      const lost = [...acknowledged].filter(
        ([id, { title, version }]) => stored.get(id)?.title !== title || stored.get(id).version < version,
      );
      expect(lost, `round ${round}`).toEqual([]);
      if (round === 0) await api.ok('POST', '/webhooks', { url: receiver.url });
      if (round === ROUNDS) break;

      const writers = Promise.all(
        Array.from({ length: 16 }, (_, writer) => writeUntilKilled(api, `${round} ${writer}`)),
      );
      await sleep(50 + random.below(600));
      child.kill('SIGKILL');
      await Promise.all([writers, exited]);
    }
    expect(acknowledged.size).toBeGreaterThan(ROUNDS);

    const idsByEvent = new Map<string, Set<unknown>>();
    const expected = [...acknowledged].flatMap(([id, { version }]) =>
      ['todo.created', 'todo.completed'].slice(0, version).map((type) => `${type} ${id}`),
    );
    // The tries that the last kill cut short are made again when their lease ends.
    await soon(() => {
      for (const { text, headers } of receiver.received.splice(0)) {
        const { type, data } = JSON.parse(text);
        const event = `${type} ${data.id}`;
        idsByEvent.set(event, (idsByEvent.get(event) ?? new Set()).add(headers['webhook-id']));
      }
      expect(expected.filter((event) => idsByEvent.get(event)?.size !== 1).slice(0, 5)).toEqual([]);
    }, 120_000);
  },
);
