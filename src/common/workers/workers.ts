import { serialize } from 'node:v8';
import type { OnApplicationShutdown } from '@nestjs/common';
import { FairQueue } from '../http/fair-queue.js';
import { withPauses } from '../time/pauses.js';
import {
  type CallbackHandler,
  createJob,
  deserialiseChunks,
  executeJob,
  type JobOutcome,
  type SerialisedChunks,
  unwrapOutcome,
} from './job.js';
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
 *
 * An argument may be an async function. It runs on this thread when the task calls it, so a task can load rows
 * a batch at a time. The task must await each such call before the next.
 */
export class Workers implements OnApplicationShutdown {
  private readonly pool: ThreadPool;
  private readonly queue = new FairQueue(MAX_THREADS);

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
    const [result] = deserialiseChunks(await this.enqueue(userId, task, args, false));
    return result as Result;
  }

  /**
   * For a result of many thousands of objects, which would block this thread if it were deserialised at once.
   * The task yields it in chunks. It runs to its end before the first chunk arrives, so a slow reader holds no thread.
   * An object that was in an earlier chunk is not copied again, but arrives as the same object.
   */
  async *runInChunks<Args extends unknown[], Chunk>(
    userId: number,
    task: Task<Args, Iterable<Chunk>>,
    ...args: NoInfer<Args>
  ): AsyncGenerator<Chunk> {
    const chunks = await this.enqueue(userId, task, args, true);
    yield* withPauses(deserialiseChunks(chunks) as Iterable<Chunk>);
  }

  onApplicationShutdown(): Promise<void> {
    return this.pool.close();
  }

  private async enqueue(
    userId: number,
    task: Task,
    args: unknown[],
    chunked: boolean,
  ): Promise<SerialisedChunks> {
    return unwrapOutcome(await this.queue.run(userId, () => this.execute(task, args, chunked)));
  }

  private execute(task: Task, args: unknown[], chunked: boolean): Promise<JobOutcome> {
    const job = createJob(task, args, chunked);
    const callBack: CallbackHandler = async (request) => {
      const callback = args[request.index] as (...given: unknown[]) => Promise<unknown>;
      return serialize(await callback(...request.args));
    };
    // Vitest runs the TypeScript source, which a thread cannot load. The job's data is copied all the same.
    if (this.script.pathname.endsWith('.ts')) return executeJob(task, job, callBack);
    return this.pool.execute(job, task.timeoutMs, callBack);
  }
}
