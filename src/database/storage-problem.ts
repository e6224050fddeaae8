import { codeOf } from '../config/operator-error.js';
import { Problem } from '../http/problem.js';

const RETRY = { headers: { 'retry-after': '5' } };

export class DatabaseBusy extends Problem {
  constructor() {
    super(
      503,
      'database_busy',
      'Another process has kept the database locked. Nothing was changed; try again.',
      RETRY,
    );
  }
}

/** The answer to a driver's error that is no fault of the request or of the code. */
export function storageProblem(error: unknown): Problem | undefined {
  return codeOf(error).startsWith('SQLITE_BUSY') ? new DatabaseBusy() : undefined;
}
