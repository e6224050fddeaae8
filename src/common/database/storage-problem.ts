import { codeOf, messageOf } from '../config/operator-error.js';
import { Problem } from '../http/problem.js';

const RETRY = { headers: { 'retry-after': '5' } };

// SQLite's result codes, PostgreSQL's SQLSTATEs and the system's own.
const BUSY = /^(SQLITE_(BUSY|LOCKED|PROTOCOL)|55P03)/;
const FULL = /^(SQLITE_FULL|53100)/;
const UNREACHABLE =
  /^(SQLITE_(IOERR|CANTOPEN)|08|53|57P|25P03|E(CONN|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|HOSTUNREACH|NETUNREACH))/;
/** What pg and TypeORM say of a lost connection, with no code. */
const DISCONNECTED =
  /Connection terminated|timeout exceeded when trying|not queryable|runner already released|\.s\.PGSQL/;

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

export function isBusy(error: unknown): boolean {
  return BUSY.test(codeOf(error));
}

/** The answer to a driver's error that is no fault of the request or of the code. */
export function storageProblem(error: unknown): Problem | undefined {
  if (isBusy(error)) return new DatabaseBusy();
  if (FULL.test(codeOf(error))) {
    return new Problem(507, 'storage_full', "The database's disk is full. Nothing was changed.", RETRY);
  }
  if (UNREACHABLE.test(codeOf(error)) || DISCONNECTED.test(messageOf(error))) {
    return new Problem(
      503,
      'database_unavailable',
      'The database cannot be reached. Try again shortly.',
      RETRY,
    );
  }
  return undefined;
}
