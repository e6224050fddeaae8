import { crc32 } from 'node:zlib';
import type { QueryRunner } from 'typeorm';
import type { Locks, WriteOwner } from '../engine.js';

/** The kinds of lock, in the order in which they are waited for. Readers' come last: see sync/log. */
export const LOCK_KINDS = {
  job: 0x546962ff,
  installation: 0x54696300,
  account: 0x54696301,
  list: 0x54696302,
  reader: 0x54696303,
};

/** Milliseconds that one attempt waits for a lock, holding a connection and the locks before it. */
const PATIENCE = 150;

export type Lock = readonly [kind: number, id: number];

/** A lock was not free. Waiting for it while holding others could deadlock, so the transaction starts again. */
export class LockNotFree extends Error {}

/** The locks of one write, through all its attempts. */
export class AdvisoryLocks implements Locks {
  private readonly wanted = new Map<string, Lock>();
  private runner!: QueryRunner;
  private lastSql: (() => string)[] = [];

  constructor(owner: WriteOwner) {
    this.addWanted(getOwnerLock(owner));
  }

  /** Begins an attempt, and waits in order for every lock that the earlier ones needed. */
  async begin(runner: QueryRunner): Promise<void> {
    [this.runner, this.lastSql] = [runner, []];
    const locks = [...this.wanted.values()].sort((a, b) => a[0] - b[0] || a[1] - b[1]);

    await runner.query(
      `BEGIN ISOLATION LEVEL READ COMMITTED, READ WRITE; SET LOCAL lock_timeout = ${PATIENCE};
      ${locks.map((lock) => `SELECT pg_advisory_xact_lock(${lock.join()});`).join('')}
      SET LOCAL lock_timeout = DEFAULT`,
    );
  }

  /** What `last` has collected. */
  get commitSql(): string {
    return this.lastSql.map((sql) => `${sql()};`).join('');
  }

  async lockOwner(owner: WriteOwner): Promise<void> {
    await this.take([getOwnerLock(owner)]);
  }

  lockLists(ids: number[]): Promise<boolean> {
    return this.take(ids.map((id) => [LOCK_KINDS.list, id]));
  }

  async lockSelectedLists(sql: string): Promise<number[]> {
    // OFFSET keeps the planner from trying the lock on rows that the conditions then drop.
    const rows = (await this.runner.query(
      `SELECT "listId", pg_try_advisory_xact_lock(${LOCK_KINDS.list}, "listId") AS "held" FROM (${sql} OFFSET 0) found`,
    )) as { listId: number; held: boolean }[];
    for (const { listId } of rows) this.addWanted([LOCK_KINDS.list, listId]);
    if (!rows.every(({ held }) => held)) throw new LockNotFree();
    return rows.map(({ listId }) => listId);
  }

  runWithCommit(sql: () => string): void {
    this.lastSql.push(sql);
  }

  private async take(locks: Lock[]): Promise<boolean> {
    const missing = locks.filter((lock) => this.addWanted(lock));
    if (missing.length === 0) return false;
    const pairs = missing.map((lock) => `(${lock.join()})`).join();
    const [row] = (await this.runner.query(
      `SELECT bool_and(pg_try_advisory_xact_lock(kind, id)) AS "held" FROM (VALUES ${pairs}) wanted (kind, id)`,
    )) as { held: boolean }[];
    if (!row?.held) throw new LockNotFree();
    return true;
  }

  /** Returns whether it is new. */
  private addWanted(lock: Lock): boolean {
    if (!Number.isInteger(lock[1])) throw new Error('A lock needs an id.');
    return !this.wanted.has(lock.join()) && Boolean(this.wanted.set(lock.join(), lock));
  }
}

export function getOwnerLock(owner: WriteOwner): Lock {
  if (owner === 'installation') return [LOCK_KINDS.installation, 0];
  // Two jobs whose names hash alike would only wait for each other.
  return 'job' in owner ? [LOCK_KINDS.job, crc32(owner.job) >>> 1] : [LOCK_KINDS.account, owner.id];
}
