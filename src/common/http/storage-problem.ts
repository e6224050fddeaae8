import { getStorageFault, type StorageFault } from '../database/storage-fault.js';
import { Problem } from './problem.js';

const ANSWERS: Record<StorageFault, [status: number, code: string, detail: string]> = {
  busy: [
    503,
    'database_busy',
    'Another process has kept the database locked. Nothing was changed; try again.',
  ],
  full: [507, 'storage_full', "The database's disk is full. Nothing was changed."],
  unreachable: [503, 'database_unavailable', 'The database cannot be reached. Try again shortly.'],
};

/** The answer to a driver's error that is no fault of the request or of the code. */
export function storageProblem(error: unknown): Problem | undefined {
  const fault = getStorageFault(error);
  return fault && new Problem(...ANSWERS[fault], { headers: { 'retry-after': '5' } });
}
