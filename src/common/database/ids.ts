import { type FindOperator, Raw } from 'typeorm';

export function idsOf(items: { id: number }[]): number[] {
  return items.map(({ id }) => id);
}

/** As TypeORM's `In`, for any number of ids. `In` binds each, and both engines limit how many they take. */
export function among(ids: readonly number[]): FindOperator<number> {
  if (!ids.every(Number.isSafeInteger)) throw new Error('An id is not a whole number.');
  return Raw((column) =>
    ids.length === 0 ? '0 = 1' : `${column} IN (${ids.join()})`,
  ) as FindOperator<number>;
}
