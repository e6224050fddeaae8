import { MINUTE } from '../time/instant.js';

/** A pure function that runs in a worker thread. Its arguments and its result are copied, so they are plain data. */
export interface Task<Args extends unknown[] = never, Result = unknown> {
  name: string;
  /** Imports the function, so that only the thread that runs it loads its libraries. */
  load: () => Promise<(...args: Args) => Result | Promise<Result>>;
  timeoutMs: number;
}

/** Declare a task in a `*.task.ts` file, and list it in `src/worker.ts`. */
export function defineTask<Args extends unknown[], Result>(
  name: string,
  load: Task<Args, Result>['load'],
  { timeoutMs = 2 * MINUTE }: { timeoutMs?: number } = {},
): Task<Args, Result> {
  return { name, load, timeoutMs };
}
