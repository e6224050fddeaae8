import { LRUCache } from 'lru-cache';
import type sqlite3 from 'sqlite3';

type Callback = (error: Error | null, rows?: unknown[]) => void;

/** A statement runs once for each turn of the event loop, so requests that wait for the same one get copies. */
const COPIES = 16;

/** On its own, sqlite3 prepares each query anew, which costs a second trip through the thread pool. */
export function withStatementCache(Database: typeof sqlite3.Database): unknown {
  return class {
    private readonly database: sqlite3.Database;
    private readonly running = new Map<string, number>();
    private turn = 0;
    private closed = false;
    private readonly statements = new LRUCache<string, Promise<sqlite3.Statement>>({
      max: 200,
      dispose: (prepared) =>
        void prepared.then(
          (statement) => statement.finalize(),
          () => undefined,
        ),
    });

    constructor(file: string, opened: Callback) {
      this.database = new Database(file, opened);
    }

    run(sql: string, parameters: unknown[] | Callback | undefined, done?: Callback): void {
      if (typeof parameters === 'function') this.database.run(sql, parameters);
      else this.execute('run', sql, parameters, done as Callback);
    }

    all(sql: string, parameters: unknown[] | undefined, done: Callback): void {
      this.execute('all', sql, parameters, done);
    }

    close(done: Callback): void {
      this.closed = true;
      const all = [...this.statements.values()];
      this.statements.clear();
      void Promise.allSettled(all).then(() => this.database.close(done));
    }

    private execute(method: 'run' | 'all', sql: string, parameters: unknown[] = [], done: Callback): void {
      const waiting = this.running.get(sql) ?? 0;
      this.running.set(sql, waiting + 1);
      const finish = (result: unknown, error: Error | null, rows?: unknown[]): void => {
        const left = (this.running.get(sql) ?? 1) - 1;
        if (left > 0) this.running.set(sql, left);
        else this.running.delete(sql);
        done.call(result, error, rows);
      };
      this.prepare(sql, waiting && ++this.turn % COPIES).then(
        (statement) => {
          statement[method](parameters, function (this: unknown, error: Error | null, rows?: unknown[]) {
            // A statement that failed can keep its lock until it is reset.
            if (error) statement.reset();
            finish(this, error, rows);
          });
        },
        (error: unknown) => finish(undefined, error as Error),
      );
    }

    private prepare(sql: string, copy: number): Promise<sqlite3.Statement> {
      // For a request whose caller has hung up. A new statement would keep the connection from closing.
      if (this.closed) return Promise.reject(new Error('Connection terminated'));
      // Many pragmas act when they are prepared, and not when they are run.
      const key = sql.startsWith('PRAGMA') ? `${sql} -- ${++this.turn}` : copy ? `${copy} ${sql}` : sql;
      const cached = this.statements.get(key);
      if (cached) return cached;
      const prepared = new Promise<sqlite3.Statement>((resolve, reject) => {
        const statement = this.database.prepare(sql, (error) => (error ? reject(error) : resolve(statement)));
      });
      this.statements.set(key, prepared);
      prepared.catch(() => this.statements.delete(key));
      return prepared;
    }
  };
}
