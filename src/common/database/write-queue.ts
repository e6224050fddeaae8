import { setImmediate as nextTurn } from 'node:timers/promises';
import type { QueryRunner } from 'typeorm';
import { LockTimeout } from './storage-fault.js';

/** A shared commit takes no more writes once it has this many, or has been open this many milliseconds. */
const MAX_WRITES = 48;
const MAX_OPEN = 25;

export interface Writer {
  /** Begins a transaction that holds the one write lock. Returns nothing if another process has it. */
  begin(): Promise<QueryRunner | undefined>;
  commit(runner: QueryRunner): Promise<void>;
}

interface Write {
  work: (runner: QueryRunner) => Promise<unknown>;
  queuedAt: number;
  resolve: (value: unknown) => void;
  reject: (error: unknown) => void;
}

/**
 * Runs writes one at a time. TypeORM gives every caller the same SQLite connection, so without a queue one
 * request's rollback would erase another's acknowledged write. Writes that are waiting together share one
 * commit, each behind a savepoint, and none is answered before that commit.
 */
export class WriteQueue {
  private waiting: Write[] = [];
  private draining?: Promise<void>;

  constructor(
    private readonly writer: Writer,
    private readonly lockTimeout: number,
  ) {}

  add<T>(work: (runner: QueryRunner) => Promise<T>): Promise<T> {
    return new Promise<unknown>((resolve, reject) => {
      this.waiting.push({ work, queuedAt: performance.now(), resolve, reject });
      this.draining ??= this.drain();
    }) as Promise<T>;
  }

  async settled(): Promise<void> {
    await this.draining;
  }

  private async drain(): Promise<void> {
    while (this.waiting.length > 0) {
      // Lets requests that have already arrived join this commit, and reads in between two commits.
      await nextTurn();
      const runner = await this.takeLock();
      if (runner) await this.commitBatch(runner);
    }
    this.draining = undefined;
  }

  /** Only waiting for another process counts toward the timeout. Waiting behind this process's own writes does not. */
  private async takeLock(): Promise<QueryRunner | undefined> {
    const started = performance.now();
    try {
      while (this.waiting.length > 0) {
        const runner = await this.writer.begin();
        if (runner) return runner;
        const cutoff = performance.now() - this.lockTimeout;
        if (started < cutoff) this.refuse(new LockTimeout(), ({ queuedAt }) => queuedAt < cutoff);
      }
    } catch (error) {
      this.refuse(error, () => true);
    }
    return undefined;
  }

  private refuse(error: unknown, which: (write: Write) => boolean): void {
    for (const write of this.waiting.filter(which)) write.reject(error);
    this.waiting = this.waiting.filter((write) => !which(write));
  }

  private async commitBatch(runner: QueryRunner): Promise<void> {
    const taken: Write[] = [];
    const answers: (() => void)[] = [];
    const closesAt = performance.now() + MAX_OPEN;
    try {
      for (let write = this.waiting.shift(); write; write = this.waiting.shift()) {
        taken.push(write);
        answers.push(await this.attempt(write, runner));
        if (taken.length >= MAX_WRITES || performance.now() > closesAt) break;
      }
      await this.writer.commit(runner);
      for (const answer of answers) answer();
    } catch (error) {
      // This fails in turn if the engine has already rolled back, as SQLite does on a full disk.
      await runner.query('ROLLBACK').catch(() => undefined);
      for (const write of taken) write.reject(error);
    }
  }

  /** A refusal waits for the commit too, since it may rest on what an earlier write in it did. */
  private async attempt({ work, resolve, reject }: Write, runner: QueryRunner): Promise<() => void> {
    // Never released, which saves a round trip: ROLLBACK TO finds the latest of the name.
    await runner.query('SAVEPOINT one_write');
    try {
      const value = await work(runner);
      return () => resolve(value);
    } catch (error) {
      await runner.query('ROLLBACK TO one_write').catch(() => {
        throw error;
      });
      return () => reject(error);
    }
  }
}
