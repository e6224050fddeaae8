import { deserialize, serialize } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { Problem } from '../http/problem.js';
import type { Task } from './task.js';

/** One call of a task. Values travel as bytes, so that the main thread decides when to deserialise them. */
export interface Job {
  taskName: string;
  args: Uint8Array;
  /** The task returns an iterable, and each of its items is serialised by itself. */
  chunked: boolean;
}

/** A copied error loses its class and its fields, so a Problem travels as plain data. */
type ProblemData = Pick<Problem, 'status' | 'code' | 'message' | 'errors' | 'headers'>;

export type JobOutcome = { chunks: Uint8Array[] } | { problem: ProblemData } | { error: unknown };

/** Makes this worker thread answer jobs for these tasks. */
export function serveTasks(tasks: Task[]): void {
  const answer = async (job: Job): Promise<void> => {
    const task = tasks.find(({ name }) => name === job.taskName);
    if (!task) throw new Error(`The task ${job.taskName} is not listed in src/worker.ts.`);
    const outcome = await executeJob(task, job);
    const buffers = 'chunks' in outcome ? outcome.chunks.map(({ buffer }) => buffer as ArrayBuffer) : [];
    parentPort?.postMessage(outcome, buffers);
  };
  parentPort?.on('message', (job: Job) => void answer(job));
}

export async function executeJob(task: Task, { args, chunked }: Job): Promise<JobOutcome> {
  try {
    const run = await task.load();
    const result = await run(...(deserialize(args) as never));
    const chunks: Uint8Array[] = [];
    for (const chunk of chunked ? (result as Iterable<unknown>) : [result]) chunks.push(serialize(chunk));
    return { chunks };
  } catch (error) {
    if (!(error instanceof Problem)) return { error };
    const { status, code, message, errors, headers } = error;
    return { problem: { status, code, message, errors, headers } };
  }
}

/** Returns the job's serialised result, or throws what its task threw. */
export function unwrapOutcome(outcome: JobOutcome): Uint8Array[] {
  if ('chunks' in outcome) return outcome.chunks;
  if ('error' in outcome) throw outcome.error;
  const { status, code, message, ...extras } = outcome.problem;
  throw new Problem(status, code, message, extras);
}
