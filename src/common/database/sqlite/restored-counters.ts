// Clients remember ids and versions that a backup has not reached yet. A restored database skips past them, so
// that no ETag, version or URL from before the restore stands for something else after it.
import { randomInt } from 'node:crypto';
import type { DataSource } from 'typeorm';
import { FEED_EPOCH } from '../installation.js';
import { RESTORE_STEP } from '../versions.js';

/** In `installation`: how much all restores together have added to a version. */
const VERSION_OFFSET = 'version offset';
/** Versions start again at 1 after this, which is the highest that an import takes. */
const LAST_VERSION = 1_000_000_000;
/** Ids have 31 bits. Once half are used, a restore skips as few as it can. */
const MANY_IDS = 2 ** 30;

/** The last id of each table, by its name, and the VERSION_OFFSET. */
export type Counters = Map<string, number>;

export async function readCounters(database: DataSource): Promise<Counters> {
  const rows = await database.query<{ name: string; value: number }[]>(
    `SELECT "name", "seq" AS "value" FROM "sqlite_sequence"
     UNION ALL SELECT "name", CAST("value" AS integer) FROM "installation" WHERE "name" = ?`,
    [VERSION_OFFSET],
  );
  return new Map(rows.map(({ name, value }) => [name, value]));
}

/** `replaced` is empty if the database that the backup replaces is lost or cannot be read. */
export async function skipUsedCounters(restored: DataSource, replaced: Counters): Promise<void> {
  if (!(await restored.createQueryRunner().hasTable('installation'))) return;
  const saved = await readCounters(restored);
  // This covers a lost database. It is random, so that two restores of one backup do not go on from the same place.
  const gap = randomInt(10, 100) * RESTORE_STEP;
  const skip = (name: string): number => {
    const last = saved.get(name) ?? 0;
    return Math.max(last + (last < MANY_IDS ? gap : RESTORE_STEP), (replaced.get(name) ?? 0) + RESTORE_STEP);
  };

  for (const table of await findTables(restored, `"sql" LIKE '%AUTOINCREMENT%' AND "name" != 'migrations'`)) {
    await restored.query('DELETE FROM "sqlite_sequence" WHERE "name" = ?', [table]);
    await restored.query('INSERT INTO "sqlite_sequence" VALUES (?, CAST(? AS integer))', [
      table,
      skip(table),
    ]);
  }
  const offset = skip(VERSION_OFFSET);
  await raiseVersions(restored, offset - (saved.get(VERSION_OFFSET) ?? 0));
  await restored.query('REPLACE INTO "installation" VALUES (?, ?)', [VERSION_OFFSET, String(offset)]);
  // Clients have seen changes that are now undone. A new epoch makes them start over.
  await restored.query('DELETE FROM "installation" WHERE "name" = ?', [FEED_EPOCH]);
}

/** All by the same amount, since one table may record the version of a row in another. */
async function raiseVersions(database: DataSource, amount: number): Promise<void> {
  const hasVersion = `EXISTS (SELECT 1 FROM pragma_table_info("tables"."name") WHERE "name" = 'version')`;
  for (const table of await findTables(database, hasVersion))
    await database.query(
      `UPDATE "${table}" SET "version" = ("version" + ${amount} - 1) % ${LAST_VERSION} + 1`,
    );
}

/** A backup may be from an earlier release, so this asks its schema and not the entities. */
async function findTables(database: DataSource, condition: string): Promise<string[]> {
  const rows = await database.query<{ name: string }[]>(
    `SELECT "name" FROM "sqlite_master" AS "tables" WHERE "type" = 'table' AND ${condition}`,
  );
  return rows.map(({ name }) => name);
}
