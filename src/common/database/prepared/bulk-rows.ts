import { setImmediate as nextTurn } from 'node:timers/promises';
import type { EntityManager } from 'typeorm';
import { getIds } from '../ids.js';
import { isPostgres } from './statement.js';

/** Below what either engine binds in one statement. */
const MAX_VALUES = 10_000;
const SEQUENCE = `pg_get_serial_sequence($1, 'id')`;

export function quotedList(columns: string[]): string {
  return columns.map((name) => `"${name}"`).join();
}

export function insertInto(table: string, columns: string[]): string {
  return `INSERT INTO "${table}" (${quotedList(columns)})`;
}

/** Inserts any number of rows, in as few statements as the engine allows. */
export async function insertRows(
  manager: EntityManager,
  table: string,
  columns: string[],
  rows: unknown[][],
): Promise<void> {
  const postgres = isPostgres(manager);
  for (let start = 0; start < rows.length;) {
    // A power of two, so that drivers have only a few of these long statements to cache.
    const size = 2 ** Math.floor(Math.log2(Math.min(rows.length - start, MAX_VALUES / columns.length)));
    const some = rows.slice(start, (start += size));
    const [sql, values] =
      !postgres && some.every(survivesJson) ? asJson(some, columns) : asValues(some, postgres);
    await manager.query(`${insertInto(table, columns)} ${sql}`, values);
    // better-sqlite3 never yields by itself.
    await nextTurn();
  }
}

/** sqlite3 takes a microsecond to bind each value. JSON is quicker, but SQLite may misread a fraction's last digit. */
function survivesJson(row: unknown[]): boolean {
  return row.every((value) =>
    typeof value === 'number' ? Number.isSafeInteger(value) : !Buffer.isBuffer(value),
  );
}

function asJson(rows: unknown[][], columns: string[]): [sql: string, values: unknown[]] {
  const cells = columns.map((_, index) => `parsed ->> ${index}`);
  // The offset keeps SQLite from merging the two selects, and so from parsing a row again for each cell.
  const parsed = 'SELECT jsonb(value) AS parsed FROM json_each(?) LIMIT -1 OFFSET 0';
  return [`SELECT ${cells.join()} FROM (${parsed})`, [JSON.stringify(rows)]];
}

function asValues(rows: unknown[][], postgres: boolean): [sql: string, values: unknown[]] {
  let count = 0;
  const placeholder = (): string => (postgres ? `$${++count}` : '?');
  const tuples = rows.map((row) => `(${row.map(placeholder).join()})`);
  const values = rows
    .flat()
    .map((value) => (!postgres && typeof value === 'boolean' ? Number(value) : value));
  return [`VALUES ${tuples.join()}`, values];
}

/** Advances a table's sequence, and returns the ids that it passed. */
export async function takeNextIds(manager: EntityManager, table: string, count: number): Promise<number[]> {
  if (count === 0) return [];
  if (isPostgres(manager)) {
    const sql = `SELECT nextval((SELECT CAST(${SEQUENCE} AS regclass))) AS "id" FROM generate_series(1, $2) ORDER BY 1`;
    return getIds(await manager.query<{ id: number }[]>(sql, [table, count]));
  }
  const last = await lastId(manager, table);
  await setLastId(manager, table, last + count);
  return Array.from({ length: count }, (_, index) => last + 1 + index);
}

/** The highest id that a table has ever given out, deleted rows included. */
export async function lastId(manager: EntityManager, table: string): Promise<number> {
  const sql = isPostgres(manager)
    ? `SELECT pg_sequence_last_value(CAST(${SEQUENCE} AS regclass)) AS "seq"`
    : 'SELECT "seq" FROM "sqlite_sequence" WHERE "name" = ?';
  const [row] = await manager.query<{ seq: number | null }[]>(sql, [table]);
  return row?.seq ?? 0;
}

export async function setLastId(manager: EntityManager, table: string, id: number): Promise<void> {
  if (isPostgres(manager)) {
    await manager.query(`SELECT setval(${SEQUENCE}, $2)`, [table, id]);
  } else {
    await manager.query('DELETE FROM "sqlite_sequence" WHERE "name" = ?', [table]);
    await manager.query('INSERT INTO "sqlite_sequence" VALUES (?, CAST(? AS integer))', [table, id]);
  }
}
