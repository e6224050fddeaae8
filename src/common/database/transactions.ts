import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { Injectable } from '@nestjs/common';
import type { DataSource } from 'typeorm';
import { Engine, type Locks, type Session, type WriteOwner } from './engine.js';
import { LockTimeout } from './storage-fault.js';
import { routeQueries } from './typeorm-internals.js';

/** A step of long work should take about this many milliseconds. */
const STEP_TIME = 40;
const STEP_SIZES = { first: 50, most: 1000 };

interface OpenTransaction extends Session {
  locals: Map<unknown, unknown>;
  afterCommit: (() => Promise<void> | void)[];
}

interface Scope {
  open?: OpenTransaction;
  /** In `runFromFirstWrite`, until the transaction is open. */
  begin?: <T>(work: () => Promise<T>) => Promise<T>;
}

/** Every write goes through `run`. Repositories find the transaction by themselves. */
@Injectable()
export class Transactions {
  private readonly current = new AsyncLocalStorage<Scope>();

  /** Called with the milliseconds that each write waited before it began. */
  onWaited?: (milliseconds: number) => void;

  constructor(private readonly engine: Engine) {}

  /**
   * Runs `work` with no other write of the same owner under way, in any process, and settles once the result is
   * on disk. If it throws, nothing it wrote is kept. A nested call joins the outer one. It may be run again
   * from its start, so let it change nothing but the database. Keep slow work outside.
   */
  run<T>(work: () => Promise<T>, owner: WriteOwner = 'installation'): Promise<T> {
    const { open, begin } = this.current.getStore() ?? {};
    if (open) return open.locks ? open.locks.lockOwner(owner).then(work) : work();
    return begin ? begin(() => this.run(work, owner)) : this.runOutermost(work, owner);
  }

  /** Runs `work` in a transaction of its own and rolls it back, for a dry run. */
  async runAndRollBack<T>(work: () => Promise<T>, owner: WriteOwner): Promise<T> {
    if (this.open) throw new Error('A dry run cannot join a transaction.');
    const undo = new Error('The dry run is over.');
    let result: T | undefined;
    try {
      await this.runOutermost(async () => {
        result = await work();
        throw undo;
      }, owner);
    } catch (error) {
      if (error !== undo) throw error;
    }
    return result as T;
  }

  /** Runs `step`, each time in a transaction of its own, until it returns false. It is told how many rows to take. */
  async inSteps(step: (size: number) => Promise<boolean>, owner?: WriteOwner): Promise<void> {
    if (this.isOpen) throw new Error('Steps cannot be part of another transaction.');
    let size = STEP_SIZES.first;
    const timed = async (): Promise<boolean> => {
      const began = performance.now();
      const more = await step(size);
      const fitting = (size * STEP_TIME) / (performance.now() - began);
      // Never below the first, or a distant database would get one row at a time.
      size = Math.round(Math.max(STEP_SIZES.first, Math.min(fitting, 2 * size, STEP_SIZES.most)));
      return more;
    };
    while (await this.run(timed, owner));
  }

  /** Passes the items to `step` in batches, each in a transaction of its own. */
  inStepsOver<Item>(items: Item[], step: (some: Item[]) => Promise<void>, owner?: WriteOwner): Promise<void> {
    let done = 0;
    return this.inSteps(async (size) => {
      await step(items.slice(done, done + size));
      this.afterCommit(() => void (done += size));
      return done + size < items.length;
    }, owner);
  }

  /**
   * As `run` around `first`, `work` and `last`, but the transaction opens only when `work` comes to its first
   * `run`. What it does before that, such as parsing a file, holds up nobody.
   */
  async runFromFirstWrite<T>(
    {
      first,
      work,
      last,
    }: { first: () => Promise<void>; work: () => Promise<T>; last: (result: T) => Promise<void> },
    owner: WriteOwner,
  ): Promise<T> {
    let committed: Promise<void> | undefined;
    const scope: Scope = {
      begin: (write) =>
        new Promise((resume, refuse) => {
          let resumed = false;
          committed = this.runOutermost(async () => {
            // What `work` has done since cannot be done again.
            if (resumed) throw new LockTimeout();
            await first();
            const value = await write();
            [scope.open, resumed] = [this.open, true];
            resume(value);
            await last(await result.finally(() => (scope.open = scope.begin = undefined)));
          }, owner);
          committed.catch(refuse);
        }),
    };
    const result = this.current.run(scope, work);
    const value = await result.finally(() => committed?.catch(() => undefined));
    scope.begin = undefined;
    await (committed ?? this.runOutermost(() => first().then(() => last(value)), owner));
    return value;
  }

  /** For repositories. Undefined outside a transaction, and on SQLite, where writes run one at a time. */
  get locks(): Locks | undefined {
    return this.open?.locks;
  }

  /** For repositories. Locks the lists that `find` names, and finds again if any was not locked yet, since it may have changed. */
  async findAndLock<T>(find: () => Promise<T>, getListIds: (found: T) => number[]): Promise<T> {
    const found = await find();
    return (await this.locks?.lockLists(getListIds(found))) ? this.findAndLock(find, getListIds) : found;
  }

  /** The same for rows that each name their list. */
  inLockedLists<Row extends { listId: number }>(find: () => Promise<Row[]>): Promise<Row[]> {
    return this.findAndLock(find, (rows) => rows.map(({ listId }) => listId));
  }

  get isOpen(): boolean {
    return this.open !== undefined;
  }

  /** A value that lasts as long as the current transaction. */
  local<T>(key: object, create: () => T): T {
    const { locals } = this.required;
    if (!locals.has(key)) locals.set(key, create());
    return locals.get(key) as T;
  }

  /** Runs once the current transaction is on disk, and before its `run` settles. */
  afterCommit(work: () => Promise<void> | void): void {
    this.required.afterCommit.push(work);
  }

  /** Makes this data source's repositories use the current transaction, and its `transaction()` go through `run`. */
  attach(dataSource: DataSource): DataSource {
    const { manager } = dataSource;
    routeQueries(manager, () => this.open?.runner);
    const savepoint = manager.transaction.bind(manager) as (...args: unknown[]) => Promise<never>;
    manager.transaction = (...args: unknown[]) =>
      this.isOpen ? savepoint(...args) : this.run(() => savepoint(...args));
    return dataSource;
  }

  /** Resolves when no write is queued or running. */
  async close(): Promise<void> {
    await this.engine.settled();
    // Until it is disabled, Node keeps a storage alive and copies it into every new promise of the process.
    this.current.disable();
  }

  private get open(): OpenTransaction | undefined {
    return this.current.getStore()?.open;
  }

  private get required(): OpenTransaction {
    if (!this.open) throw new Error('This must be called inside transactions.run().');
    return this.open;
  }

  private async runOutermost<T>(work: () => Promise<T>, owner: WriteOwner): Promise<T> {
    // The engine runs it from the context of whichever request woke its queue.
    const caller = new AsyncResource('transaction');
    let afterCommit: OpenTransaction['afterCommit'] = [];
    const asked = performance.now();
    let waited: number | undefined;
    const write = async (session: Session): Promise<T> => {
      waited = performance.now() - asked;
      const scope: Scope = { open: { ...session, locals: new Map(), afterCommit: (afterCommit = []) } };
      try {
        return await caller.runInAsyncScope(() => this.current.run(scope, work));
      } finally {
        // A timer or stream that `work` started keeps this scope, and must not keep the connection.
        scope.open = undefined;
      }
    };
    const result = await this.engine
      .write(write, owner)
      .finally(() => this.onWaited?.(waited ?? performance.now() - asked));
    for (const later of afterCommit) await this.current.run({}, later);
    return result;
  }
}
