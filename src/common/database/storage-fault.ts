import { getErrorCode, getErrorMessage } from '../config/operator-error.js';

/** What can go wrong with a database through no fault of the request or of the code. */
export type StorageFault = 'busy' | 'full' | 'unreachable';

// SQLite's result codes, PostgreSQL's SQLSTATEs and the system's own.
const BUSY = /^(SQLITE_(BUSY|LOCKED|PROTOCOL)|55P03)/;
const FULL = /^(SQLITE_FULL|53100)/;
const UNREACHABLE =
  /^(SQLITE_(IOERR|CANTOPEN)|08|53|57P|25P03|E(CONN|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|HOSTUNREACH|NETUNREACH))/;
/** What pg and TypeORM say of a lost connection, with no code. */
const DISCONNECTED =
  /Connection terminated|timeout exceeded when trying|not queryable|runner already released|\.s\.PGSQL/;

export class LockTimeout extends Error {
  constructor() {
    super('Another process has kept the database locked.');
  }
}

export function isBusy(error: unknown): boolean {
  return error instanceof LockTimeout || BUSY.test(getErrorCode(error));
}

export function getStorageFault(error: unknown): StorageFault | undefined {
  if (isBusy(error)) return 'busy';
  if (FULL.test(getErrorCode(error))) return 'full';
  if (UNREACHABLE.test(getErrorCode(error)) || DISCONNECTED.test(getErrorMessage(error)))
    return 'unreachable';
  return undefined;
}
