import { once } from 'node:events';
import { isSea } from 'node:sea';
import { Worker } from 'node:worker_threads';
import { gunzipSync } from 'node:zlib';
import { readAsset } from '../config/assets.js';
import { getErrorCode } from '../config/operator-error.js';
import { Problem } from '../http/problem.js';
import { SECOND } from '../time/instant.js';
import type { CallbackHandler, CallbackRequest, Job, JobOutcome } from './job.js';

const IDLE_MS = 10 * SECOND;

/**
 * Starts threads as jobs need them, and ends those that are idle or over a limit.
 * Piscina would do this, but it starts its threads from a file of its own, which the single binary does not have.
 */
export class ThreadPool {
  private readonly threads = new Set<Worker>();
  private readonly idleTimers = new Map<Worker, NodeJS.Timeout>();

  constructor(
    private readonly script: URL,
    private readonly heapMib: number,
  ) {}

  async execute(job: Job, timeoutMs: number, callBack: CallbackHandler): Promise<JobOutcome> {
    const thread = this.takeIdleThread() ?? this.startThread();
    try {
      thread.postMessage(job, [job.args.buffer as ArrayBuffer]);
      const signal = AbortSignal.timeout(timeoutMs);
      for (;;) {
        const [message] = (await once(thread, 'message', { signal })) as [JobOutcome | CallbackRequest];
        if (!('index' in message)) {
          this.keepIdle(thread);
          return message;
        }
        thread.postMessage(await callBack(message));
      }
    } catch (error) {
      await thread.terminate();
      throw this.limitProblem(error, timeoutMs) ?? error;
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.threads].map((thread) => thread.terminate()));
  }

  private startThread(): Worker {
    const resourceLimits = { maxOldGenerationSizeMb: this.heapMib };
    const thread = isSea()
      ? new Worker(gunzipSync(readAsset('worker.cjs.gz')).toString(), { resourceLimits, eval: true })
      : // Node refuses some of a process's flags in a thread that runs a file, such as `--input-type`.
        new Worker(this.script, { resourceLimits, execArgv: [] });
    this.threads.add(thread);
    // A running job gets the error by its own listener. An idle thread's must not end the process.
    thread.on('error', () => this.removeFromIdle(thread));
    thread.on('exit', () => {
      this.removeFromIdle(thread);
      this.threads.delete(thread);
    });
    return thread;
  }

  /** The one that worked last, so that the others can end. */
  private takeIdleThread(): Worker | undefined {
    const thread = [...this.idleTimers.keys()].at(-1);
    if (!thread) return undefined;
    this.removeFromIdle(thread);
    thread.ref();
    return thread;
  }

  private keepIdle(thread: Worker): void {
    const end = (): void => {
      this.removeFromIdle(thread);
      void thread.terminate();
    };
    thread.unref();
    this.idleTimers.set(thread, setTimeout(end, IDLE_MS).unref());
  }

  private removeFromIdle(thread: Worker): void {
    clearTimeout(this.idleTimers.get(thread));
    this.idleTimers.delete(thread);
  }

  private limitProblem(error: unknown, timeoutMs: number): Problem | undefined {
    const tooComplex = (need: string): Problem =>
      new Problem(413, 'too_complex', `The content takes more than ${need} to process. Split it into parts.`);
    if (getErrorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY')
      return tooComplex(`${this.heapMib} MiB of memory`);
    if (getErrorCode(error) === 'ABORT_ERR') return tooComplex(`${timeoutMs / SECOND} seconds`);
    return undefined;
  }
}
