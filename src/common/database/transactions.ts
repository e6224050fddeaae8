import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { Injectable } from '@nestjs/common';
import type { DataSource, QueryRunner } from 'typeorm';
import { Settings } from '../config/settings.js';
import { SECOND } from '../time/instant.js';
import { Engine } from './engine.js';
import { routeQueries } from './typeorm-internals.js';
import { WriteQueue } from './write-queue.js';

/** Every write goes through `run`. Repositories find the transaction by themselves. */
@Injectable()
export class Transactions {
  private readonly current = new AsyncLocalStorage<{ runner?: QueryRunner }>();
  private readonly queue: WriteQueue;

  constructor(engine: Engine, settings: Settings) {
    this.queue = new WriteQueue(engine, settings.writeTimeout * SECOND);
  }

  /**
   * Runs `work` with no other write under way, in any process, and settles once the result is on disk.
   * If it throws, nothing it wrote is kept. A nested call joins the outer one. Keep slow work outside.
   */
  run<T>(work: () => Promise<T>): Promise<T> {
    if (this.current.getStore()?.runner) return work();
    // The queue runs it from the context of whichever request woke the queue.
    const caller = new AsyncResource('transaction');
    return this.queue.add(async (runner) => {
      const scope: { runner?: QueryRunner } = { runner };
      try {
        return await caller.runInAsyncScope(() => this.current.run(scope, work));
      } finally {
        // A timer or stream that `work` started keeps this scope, and must not keep the connection.
        scope.runner = undefined;
      }
    });
  }

  /** Makes this data source's repositories use the current transaction, and its `transaction()` go through `run`. */
  enlist(dataSource: DataSource): DataSource {
    const { manager } = dataSource;
    routeQueries(manager, () => this.current.getStore()?.runner);
    const savepoint = manager.transaction.bind(manager) as (...args: unknown[]) => Promise<never>;
    manager.transaction = (...args: unknown[]) => this.run(() => savepoint(...args));
    return dataSource;
  }

  /** Resolves when no write is queued or running. */
  async close(): Promise<void> {
    await this.queue.settled();
    // Until it is disabled, Node keeps a storage alive and copies it into every new promise of the process.
    this.current.disable();
  }
}
