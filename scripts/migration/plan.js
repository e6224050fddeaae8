import { DataSource, TypeORMError } from 'typeorm';
import { Difference } from './difference.js';
import { fillBlanks } from './sql.js';

const BOOKKEEPING = ['migrations', 'sqlite_sequence', 'typeorm_metadata'];

/**
 * Runs the migrations on an empty SQLite in memory, and compares the result with the entities.
 * `Migration` is the base class of the migrations. Gives no statements if anything is refused.
 */
export async function planMigration(entities, migrations, Migration) {
  const source = new DataSource({
    type: 'sqlite',
    database: ':memory:',
    entities,
    migrations,
    logger: 'debug',
  });
  try {
    await source.initialize();
    await source.runMigrations();
    const { statements, refusals, warnings } = await compare(source);
    if (refusals.length > 0) return refused(refusals);
    const drift = await driftAfter(statements, source, Migration);
    if (drift) return refused([`TypeORM sees a difference that has no safe form. It would begin: ${drift}`]);
    return { statements, refusals, warnings };
  } catch (error) {
    if (error instanceof TypeORMError) return refused([error.message]);
    throw error;
  } finally {
    if (source.isInitialized) await source.destroy();
  }
}

const refused = (refusals) => ({ statements: [], refusals, warnings: [] });

async function compare(source) {
  // SQLite generates only `integer` keys, which already have the range of a `bigint`.
  for (const column of source.entityMetadatas.flatMap((table) => table.generatedColumns)) {
    if (column.type === 'bigint') Object.assign(column, { type: 'integer', isBigId: true });
  }
  const tables = await source.createQueryRunner().getTables();
  const stored = tables.filter(({ name }) => !BOOKKEEPING.includes(name));
  const wanted = source.entityMetadatas.filter(({ tableType }) =>
    ['regular', 'junction'].includes(tableType),
  );
  return new Difference(stored, wanted);
}

/** Tries the statements, and gives the first thing that TypeORM would still change. */
async function driftAfter(statements, source, Migration) {
  class Trial extends Migration {
    statements(dialect) {
      return statements.map((statement) => fillBlanks(statement, (member) => dialect[member]));
    }
  }
  await new Trial().up(source.createQueryRunner());
  const { upQueries } = await source.driver.createSchemaBuilder().log();
  return upQueries[0]?.query;
}
