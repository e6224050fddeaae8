import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { DataSource } from 'typeorm';
import { getErrorCode } from '../../config/operator-error.js';
import { SECOND } from '../../time/instant.js';
import type { Session, WriteOwner } from '../engine.js';
import { getStorageFault, isBusy, LockTimeout } from '../storage-fault.js';
import { markInTransaction } from '../typeorm-internals.js';
import { AdvisoryLocks, getOwnerLock, LockNotFree } from './advisory-locks.js';
import { CHANNEL } from './commit-listener.js';

/** The pool has more connections than this, so that reads never wait for writes. */
export const WRITE_CONNECTIONS = 16;
/** A deadlock; or a unique or foreign key that another write has just settled, which a second look finds. */
const RACE = /^(40P01|23505|23503)$/;
const MAX_RACES = 5;

/** Runs writes side by side. Those of one owner wait in this process, so that each owner takes one connection at most. */
export class PostgresWrites {
  private readonly connections = pLimit(WRITE_CONNECTIONS);
  private readonly running = new Set<Promise<unknown>>();
  /** The last attempt of each owner. It rejects only if the database is out of reach, which those behind it then share. */
  private readonly lanes = new Map<string, Promise<unknown>>();

  constructor(
    private readonly source: DataSource,
    private readonly lockTimeout: number,
  ) {}

  add<T>(work: (session: Session) => Promise<T>, owner: WriteOwner): Promise<T> {
    const write = this.retryUntilDone(work, owner);
    const forget = (): boolean => this.running.delete(write);
    this.running.add(write);
    write.then(forget, forget);
    return write;
  }

  async settled(): Promise<void> {
    while (this.running.size > 0) await Promise.allSettled(this.running);
  }

  /** Between attempts it releases its connection, so that other writes can run while this one waits for a lock. */
  private async retryUntilDone<T>(work: (session: Session) => Promise<T>, owner: WriteOwner): Promise<T> {
    const locks = new AdvisoryLocks(owner);
    let races = 0;
    let blockedAt: number | undefined;
    for (;;) {
      try {
        return await this.withConnectionSlot(owner, () => this.connections(() => this.attempt(work, locks)));
      } catch (error) {
        if (error instanceof LockNotFree || (RACE.test(getErrorCode(error)) && ++races < MAX_RACES)) continue;
        if (!isBusy(error) || error instanceof LockTimeout) throw error;
        const waited = performance.now() - (blockedAt ??= performance.now());
        if (waited > this.lockTimeout) throw new LockTimeout();
        await sleep(Math.random() * Math.min(waited / 4, SECOND));
      }
    }
  }

  private withConnectionSlot<T>(owner: WriteOwner, attempt: () => Promise<T>): Promise<T> {
    const key = getOwnerLock(owner).join();
    const result = (this.lanes.get(key) ?? Promise.resolve()).then(attempt);
    const lane = result.catch((error: unknown) => {
      if (getStorageFault(error) === 'unreachable') throw error;
    });
    const leave = (): unknown => this.lanes.get(key) === lane && this.lanes.delete(key);
    this.lanes.set(key, lane);
    lane.then(leave, leave);
    return result;
  }

  private async attempt<T>(work: (session: Session) => Promise<T>, locks: AdvisoryLocks): Promise<T> {
    const runner = this.source.createQueryRunner();
    try {
      await locks.begin(runner);
      const result = await work({ runner: markInTransaction(runner), locks });
      await runner.query(`${locks.commitSql} NOTIFY ${CHANNEL}; COMMIT`);
      return result;
    } catch (error) {
      await runner.query('ROLLBACK').catch(() => undefined);
      throw error;
    } finally {
      await runner.release();
    }
  }
}
