import { LRUCache } from 'lru-cache';
import type { Database, Statement } from 'sqlite3';
import type { Sqlite3Callback, Sqlite3Connection } from '../typeorm-internals.js';

/** A statement runs once for each turn of the event loop, so requests that wait for the same one get copies. */
const COPIES = 16;
/** Longer SQL has a list of ids written into it, and will not come again. */
const LONGEST_KEPT = 32 * 1024;

/** On its own, sqlite3 prepares each query anew, which costs a second trip through the thread pool. */
export class StatementCache implements Sqlite3Connection {
  private readonly statements = new LRUCache<string, Promise<Statement>>({ max: 300, dispose: finalize });
  /** How many callers wait for each SQL text. */
  private readonly waiting = new Map<string, number>();
  private turn = 0;
  private closed = false;

  constructor(private readonly database: Database) {}

  run(sql: string, parameters: unknown[] | Sqlite3Callback | undefined, done?: Sqlite3Callback): void {
    if (typeof parameters === 'function') this.database.run(sql, parameters);
    else this.execute('run', sql, parameters ?? [], done as Sqlite3Callback);
  }

  all(sql: string, parameters: unknown[] | undefined, done: Sqlite3Callback): void {
    this.execute('all', sql, parameters ?? [], done);
  }

  close(done: Sqlite3Callback): void {
    this.closed = true;
    const prepared = [...this.statements.values()];
    this.statements.clear();
    void Promise.allSettled(prepared).then(() => this.database.close(done));
  }

  private execute(method: 'run' | 'all', sql: string, parameters: unknown[], done: Sqlite3Callback): void {
    if (this.closed) {
      // For a request whose caller has hung up. A new statement would keep the connection from closing.
      done(new Error('Connection terminated'));
    } else if (isWorthKeeping(sql)) {
      this.executeKept(method, sql, parameters, done);
    } else {
      this.database[method](sql, parameters, done);
    }
  }

  private executeKept(
    method: 'run' | 'all',
    sql: string,
    parameters: unknown[],
    done: Sqlite3Callback,
  ): void {
    const copy = this.waiting.has(sql) ? ++this.turn % COPIES : 0;
    this.countWaiting(sql, 1);
    const finish = (result: unknown, error: Error | null, rows?: unknown[]): void => {
      this.countWaiting(sql, -1);
      done.call(result, error, rows);
    };
    const start = (statement: Statement): void => {
      statement[method](parameters, function (this: unknown, error: Error | null, rows?: unknown[]) {
        // A statement that failed can keep its lock until it is reset.
        if (error) statement.reset();
        finish(this, error, rows);
      });
    };
    this.statement(sql, copy).then(start, (error: unknown) => finish(undefined, error as Error));
  }

  private countWaiting(sql: string, change: number): void {
    const count = (this.waiting.get(sql) ?? 0) + change;
    if (count > 0) this.waiting.set(sql, count);
    else this.waiting.delete(sql);
  }

  private statement(sql: string, copy: number): Promise<Statement> {
    const key = copy === 0 ? sql : `${copy} ${sql}`;
    let prepared = this.statements.get(key);
    if (!prepared) {
      prepared = prepare(this.database, sql);
      this.statements.set(key, prepared);
      prepared.catch(() => this.statements.delete(key));
    }
    return prepared;
  }
}

function isWorthKeeping(sql: string): boolean {
  // Many pragmas act when they are prepared, and not when they are run.
  return sql.length <= LONGEST_KEPT && !sql.startsWith('PRAGMA');
}

function prepare(database: Database, sql: string): Promise<Statement> {
  return new Promise((resolve, reject) => {
    const statement = database.prepare(sql, (error) => (error ? reject(error) : resolve(statement)));
  });
}

function finalize(prepared: Promise<Statement>): void {
  prepared.then(
    (statement) => statement.finalize(),
    () => undefined,
  );
}
