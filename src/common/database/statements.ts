import { setImmediate as nextTurn } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import type { EntityManager, QueryResult } from 'typeorm';

export type Parameters = Readonly<Record<string, unknown>>;

/** Below what either engine binds in one statement. */
const MAX_VALUES = 10_000;

interface Statement {
  sql: string;
  names: string[];
}

/**
 * Runs SQL with `:name` and `IN (:...ids)` parameters on either engine, translating each text once. Unlike
 * TypeORM's own translation it binds numbers and lists instead of writing them into the SQL, so the driver
 * can keep the statement prepared and a list may be of any length.
 */
export class Statements {
  readonly postgres: boolean;
  private readonly cache = new LRUCache<string, Statement>({ max: 500 });

  constructor(private readonly manager: EntityManager) {
    this.postgres = manager.connection.options.type === 'postgres';
  }

  async rows<Row>(sql: string, parameters: Parameters = {}): Promise<Row[]> {
    return (await this.run(sql, parameters)).records as Row[];
  }

  /** The first column of each row. */
  async values<Value = number>(sql: string, parameters: Parameters = {}): Promise<Value[]> {
    return (await this.rows<Record<string, Value>>(sql, parameters)).map(
      (row) => Object.values(row)[0] as Value,
    );
  }

  async run(text: string, parameters: Parameters = {}): Promise<QueryResult> {
    const { sql, names } = this.cache.get(text) ?? this.translate(text);
    return this.execute(
      sql,
      names.map((name) => this.bind(name, parameters[name])),
    );
  }

  /** Runs an INSERT of one row, and gives its generated id. */
  async insert(sql: string, parameters: Parameters): Promise<number> {
    if (!this.postgres) return (await this.run(sql, parameters)).raw as number;
    return (await this.values(`${sql} RETURNING "id"`, parameters))[0] as number;
  }

  /** Inserts any number of rows, in as few statements as the engine allows. */
  async insertRows(table: string, columns: string[], rows: unknown[][]): Promise<void> {
    const head = `INSERT INTO "${table}" (${columns.map((name) => `"${name}"`).join()}) `;
    for (let start = 0, size; start < rows.length; start += size) {
      // A power of two, so that drivers have only a few of these long statements to cache.
      size = 2 ** Math.floor(Math.log2(Math.min(rows.length - start, MAX_VALUES / columns.length)));
      const { sql, values } = this.asSource(rows.slice(start, start + size), columns);
      await this.execute(head + sql, values);
      // better-sqlite3 never yields by itself.
      await nextTurn();
    }
  }

  /** The highest id that a table has ever given out, deleted rows included. */
  async lastId(table: string): Promise<number> {
    const sql = this.postgres
      ? `SELECT pg_sequence_last_value(CAST(pg_get_serial_sequence(:table, 'id') AS regclass))`
      : 'SELECT "seq" FROM "sqlite_sequence" WHERE "name" = :table';
    return (await this.values<number | null>(sql, { table }))[0] ?? 0;
  }

  async setLastId(table: string, id: number): Promise<void> {
    if (this.postgres) {
      await this.run(`SELECT setval(pg_get_serial_sequence(:table, 'id'), :id)`, { table, id });
    } else {
      await this.run('DELETE FROM "sqlite_sequence" WHERE "name" = :table', { table });
      await this.run('INSERT INTO "sqlite_sequence" VALUES (:table, CAST(:id AS integer))', { table, id });
    }
  }

  private asSource(rows: unknown[][], columns: string[]): { sql: string; values: unknown[] } {
    // sqlite3 takes a microsecond to bind each value. JSON is quicker, but SQLite may misread a fraction's last digit.
    const isExact = (value: unknown): boolean =>
      typeof value === 'number' ? Number.isSafeInteger(value) : !Buffer.isBuffer(value);
    if (!this.postgres && rows.every((row) => row.every(isExact))) {
      const sql = `SELECT ${columns.map((_, index) => `value ->> ${index}`).join()} FROM json_each(?)`;
      return { sql, values: [JSON.stringify(rows)] };
    }
    const values: unknown[] = [];
    const tuples = rows.map(
      (row) => `(${row.map((value) => this.placeholder(values.push(this.bind('row', value)))).join()})`,
    );
    return { sql: `VALUES ${tuples.join()}`, values };
  }

  private async execute(sql: string, values: unknown[]): Promise<QueryResult> {
    const transaction = this.manager.queryRunner;
    const runner = transaction ?? this.manager.connection.createQueryRunner();
    try {
      return await runner.query(sql, values, true);
    } finally {
      if (!transaction) await runner.release();
    }
  }

  private translate(text: string): Statement {
    const names: string[] = [];
    const sql = text.replace(/IN \(:\.\.\.(\w+)\)|:(\w+)/g, (_, list?: string, single?: string) => {
      const placeholder = this.placeholder(names.push(list ?? single ?? ''));
      if (!list) return placeholder;
      return this.postgres ? `= ANY(${placeholder})` : 'IN (SELECT value FROM json_each(?))';
    });
    this.cache.set(text, { sql, names });
    return { sql, names };
  }

  private placeholder(position: number): string {
    return this.postgres ? `$${position}` : '?';
  }

  private bind(name: string, value: unknown): unknown {
    if (value === undefined) throw new Error(`The parameter :${name} is undefined.`);
    if (this.postgres) return value;
    if (typeof value === 'boolean') return Number(value);
    return Array.isArray(value) ? JSON.stringify(value) : value;
  }
}
