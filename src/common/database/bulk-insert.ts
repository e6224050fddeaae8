import type { ObjectLiteral, Repository } from 'typeorm';
import { insertRows, takeNextIds } from './prepared/bulk-rows.js';
import { RowShape } from './prepared/row-shape.js';

// TypeORM's insert() binds every value in one statement, which both engines limit, and is a third slower on an import.

/** Inserts any number of entities, and returns their ids in the same order. */
export async function insertMany<Entity extends { id: number }>(
  repository: Repository<Entity>,
  entities: Partial<Entity>[],
): Promise<number[]> {
  const ids = await reserveIds(repository, entities.length);
  await insertWithIds(
    repository,
    entities.map((entity, index) => ({ ...entity, id: ids[index] })),
  );
  return ids;
}

/** Ids, in rising order, that no other row will be given. For rows that must refer to each other before they are stored. */
export async function reserveIds(
  { manager, metadata }: Pick<Repository<ObjectLiteral>, 'manager' | 'metadata'>,
  count: number,
): Promise<number[]> {
  return takeNextIds(manager, metadata.tableName, count);
}

/** Inserts any number of entities whose ids have been reserved. */
export function insertWithIds<Entity extends { id: number }>(
  { manager, metadata }: Repository<Entity>,
  entities: Partial<Entity>[],
): Promise<void> {
  const shape = new RowShape(metadata);
  // The database fills in a column that none of them has.
  const columns = metadata.columns.filter(({ propertyName }) =>
    entities.some((entity) => entity[propertyName as keyof Entity] !== undefined),
  );
  const names = columns.map(({ databaseName }) => databaseName);
  const rows = entities.map((entity) => columns.map((column) => shape.cell(entity, column)));
  return insertRows(manager, shape.table, names, rows);
}
