import { deserialize, serialize } from 'node:v8';
import type { OnApplicationShutdown } from '@nestjs/common';
import pLimit, { type LimitFunction } from 'p-limit';
import { withPauses } from '../time/pauses.js';
import { executeJob, type Job, type JobOutcome, unwrapOutcome } from './job.js';
import type { Task } from './task.js';
import { ThreadPool } from './thread-pool.js';

const MAX_THREADS = 4;
const HEAP_MIB = 1024;

/**
 * Runs heavy work in worker threads, each with a memory limit and a deadline:
 *
 *     // count-words.task.ts, which is listed in src/worker.ts
 *     export const countWordsTask = defineTask('count-words', async () => (await import('./words.js')).countWords);
 *
 *     const count = await this.workers.run(actor.id, countWordsTask, text);
 *
 * A user's jobs run one after another, so one user takes at most one of the threads. A Problem that the task
 * throws is thrown here, as a plain Problem. Never wait for a job inside a transaction.
 */
export class Workers implements OnApplicationShutdown {
  private readonly pool: ThreadPool;
  private readonly sharedQueue = pLimit(MAX_THREADS);
  private readonly userQueues = new Map<number, { queue: LimitFunction; jobs: number }>();

  constructor(
    private readonly script: URL,
    heapMib = HEAP_MIB,
  ) {
    this.pool = new ThreadPool(script, heapMib);
  }

  async run<Args extends unknown[], Result>(
    userId: number,
    task: Task<Args, Result>,
    ...args: NoInfer<Args>
  ): Promise<Result> {
    const [result] = await this.enqueue(userId, task, args, false);
    return deserialize(result as Uint8Array) as Result;
  }

  /**
   * For a result of many thousands of objects, which would block this thread if it were deserialised at once.
   * The task yields it in chunks. It runs to its end before the first chunk arrives, so a slow reader holds no thread.
   */
  async *runInChunks<Args extends unknown[], Chunk>(
    userId: number,
    task: Task<Args, Iterable<Chunk>>,
    ...args: NoInfer<Args>
  ): AsyncGenerator<Chunk> {
    const chunks = await this.enqueue(userId, task, args, true);
    for await (const chunk of withPauses(chunks)) yield deserialize(chunk) as Chunk;
  }

  onApplicationShutdown(): Promise<void> {
    return this.pool.close();
  }

  private async enqueue(
    userId: number,
    task: Task,
    args: unknown[],
    chunked: boolean,
  ): Promise<Uint8Array[]> {
    const user = this.userQueues.get(userId) ?? { queue: pLimit(1), jobs: 0 };
    this.userQueues.set(userId, user);
    user.jobs++;
    try {
      const execute = (): Promise<JobOutcome> =>
        this.execute(task, { taskName: task.name, args: serialize(args), chunked });
      return unwrapOutcome(await user.queue(() => this.sharedQueue(execute)));
    } finally {
      if (--user.jobs === 0) this.userQueues.delete(userId);
    }
  }

  private execute(task: Task, job: Job): Promise<JobOutcome> {
    // Vitest runs the TypeScript source, which a thread cannot load. The job's data is copied all the same.
    if (this.script.pathname.endsWith('.ts')) return executeJob(task, job);
    return this.pool.execute(job, task.timeoutMs);
  }
}
