import { on } from 'node:events';
import { DefaultDeserializer, DefaultSerializer, deserialize, serialize } from 'node:v8';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { Problem } from '../http/problem.js';
import { Clock, getClock, withClock } from '../time/clock.js';
import type { Task } from './task.js';

/** One call of a task. Values travel as bytes, so that the main thread decides when to deserialise them. */
export interface Job {
  taskName: string;
  args: Uint8Array;
  /** The places of the arguments that are functions. Those stay on the main thread. */
  callbackIndexes: number[];
  /** The task returns an iterable, and each of its items is a chunk. */
  chunked: boolean;
  clock: Clock;
}

/** A task's call of one of those functions. */
export interface CallbackRequest {
  index: number;
  args: unknown[];
}

/** Calls the function, and returns its serialised result. */
export type CallbackHandler = (request: CallbackRequest) => Promise<Uint8Array>;

export interface SerialisedChunks {
  bytes: Uint8Array;
  count: number;
}

/** A copied error loses its class and its fields, so a Problem travels as plain data. */
type ProblemData = Pick<Problem, 'status' | 'code' | 'message' | 'errors' | 'headers'>;

export type JobOutcome = SerialisedChunks | { problem: ProblemData } | { error: unknown };

export function createJob({ name }: Task, args: unknown[], chunked: boolean): Job {
  const callbackIndexes = [...args.keys()].filter((index) => typeof args[index] === 'function');
  const data = args.map((arg) => (typeof arg === 'function' ? undefined : arg));
  return { taskName: name, args: serialize(data), callbackIndexes, chunked, clock: getClock() };
}

/** Makes this worker thread answer jobs for these tasks. */
export function serveTasks(tasks: Task[]): void {
  if (parentPort) void answerJobs(parentPort, tasks);
}

async function answerJobs(port: MessagePort, tasks: Task[]): Promise<never> {
  const messages = on(port, 'message') as AsyncIterator<[unknown], [unknown]>;
  const receive = async <Message>(): Promise<Message> => (await messages.next()).value[0] as Message;
  const callBack: CallbackHandler = (request) => {
    port.postMessage(request);
    return receive<Uint8Array>();
  };
  for (;;) {
    const job = await receive<Job>();
    const task = tasks.find(({ name }) => name === job.taskName);
    if (!task) throw new Error(`The task ${job.taskName} is not listed in src/worker.ts.`);
    const outcome = await executeJob(task, job, callBack);
    port.postMessage(outcome, 'bytes' in outcome ? [outcome.bytes.buffer as ArrayBuffer] : []);
  }
}

export async function executeJob(task: Task, job: Job, callBack: CallbackHandler): Promise<JobOutcome> {
  try {
    const args = deserialize(job.args) as unknown[];
    for (const index of job.callbackIndexes) {
      args[index] = async (...given: unknown[]): Promise<unknown> =>
        deserialize(await callBack({ index, args: given })) as unknown;
    }
    const run = await task.load();
    return await withClock(job.clock, async () => {
      const result = await run(...(args as never));
      return serialiseChunks(job.chunked ? (result as Iterable<unknown>) : [result]);
    });
  } catch (error) {
    if (!(error instanceof Problem)) return { error };
    const { status, code, message, errors, headers } = error;
    return { problem: { status, code, message, errors, headers } };
  }
}

/** Returns the job's serialised result, or throws what its task threw. */
export function unwrapOutcome(outcome: JobOutcome): SerialisedChunks {
  if ('bytes' in outcome) return outcome;
  if ('error' in outcome) throw outcome.error;
  const { status, code, message, ...extras } = outcome.problem;
  throw new Problem(status, code, message, extras);
}

function serialiseChunks(chunks: Iterable<unknown>): SerialisedChunks {
  const serializer = new DefaultSerializer();
  serializer.writeHeader();
  let count = 0;
  for (const chunk of chunks) {
    serializer.writeValue(chunk);
    count++;
  }
  return { bytes: serializer.releaseBuffer(), count };
}

/** Reads each chunk only when it is asked for. */
export function* deserialiseChunks({ bytes, count }: SerialisedChunks): Generator {
  const deserializer = new DefaultDeserializer(bytes);
  deserializer.readHeader();
  for (let read = 0; read < count; read++) yield deserializer.readValue();
}
