import { type FindOperator, Raw } from 'typeorm';

export function getIds(items: { id: number }[]): number[] {
  return items.map(({ id }) => id);
}

/** The rows in the order of `wanted`, less those that are missing. */
export function sortByIds<Row extends { id: number }>(wanted: { id: number }[], rows: Row[]): Row[] {
  const byId = new Map(rows.map((row) => [row.id, row]));
  return wanted.flatMap(({ id }) => byId.get(id) ?? []);
}

/** As TypeORM's `In`, for any number of ids. `In` binds each, and both engines limit how many they take. */
export function inIds(ids: readonly number[]): FindOperator<number> {
  if (!ids.every(Number.isSafeInteger)) throw new Error('An id is not a whole number.');
  return Raw((column) =>
    ids.length === 0 ? '0 = 1' : `${column} IN (${ids.join()})`,
  ) as FindOperator<number>;
}

/** SQL for a table of the `:ids` themselves, in a column of this name. */
export function idTableSql(name: string, postgres: boolean): string {
  return postgres
    ? `(SELECT unnest(CAST(:ids AS integer[])) AS "${name}")`
    : `(SELECT value AS "${name}" FROM json_each(:ids))`;
}
