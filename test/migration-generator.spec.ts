import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DataSource, EntitySchema } from 'typeorm';
import { describe, expect, it, onTestFinished } from 'vitest';
import { planMigration } from '../scripts/migration/plan.js';
import { nameRefusal, writeMigration } from '../scripts/migration/write.js';
import { type Dialect, Migration } from '../src/common/database/migrations/migration.js';
import { newPostgresDatabase, onPostgres } from './support/database.js';
import { scratch } from './support/scratch.js';

/** Dated in the future, as by a colleague whose clock is ahead. */
class First9000000000000 extends Migration {
  protected statements = ({ id }: Dialect) => [
    `CREATE TABLE "shelves" ("id" ${id}, "name" text NOT NULL, "roomId" integer)`,
    `CREATE INDEX "shelves_by_name" ON "shelves" ("name")`,
    `INSERT INTO "shelves" ("name") VALUES ('Precious')`,
  ];
}

const id = { type: 'integer', primary: true, generated: true };
const optional = (type: unknown, options = {}) => ({ type, nullable: true, ...options });
const table = (name: string, columns: object, options = {}) =>
  new EntitySchema<any>({ name, columns: { id, ...columns } as any, ...options });
const refersTo = (target: string, column: string, options = {}) => ({
  foreignKeys: [{ target, columnNames: [column], referencedColumnNames: ['id'], ...options }],
});
const byName = { name: 'shelves_by_name', columns: ['name'] };

/** The table of the first migration, with changes. */
function shelves(columns = {}, options = {}) {
  const all = { name: { type: 'text' }, roomId: optional('integer'), ...columns };
  const kept = Object.entries<unknown>(all).filter(([, column]) => column);
  return table('shelves', Object.fromEntries(kept), { indices: [byName], ...options });
}

const plan = (...entities: EntitySchema[]) => planMigration(entities, [First9000000000000], Migration);

function migrationsFolder() {
  const folder = scratch('migrations');
  mkdirSync(folder);
  const base = resolve('src/common/database/migrations/migration.ts');
  writeFileSync(join(folder, 'migration.js'), `export * from ${JSON.stringify(base)};`);
  writeFileSync(join(folder, 'index.ts'), 'export const MIGRATIONS: unknown[] = [];\n');
  return folder;
}

/** Writes the migration, runs that file on the engine under test, and checks it as the app's schema is checked. */
async function migrateTo(...entities: EntitySchema[]) {
  const { statements, refusals, warnings } = await plan(...entities);
  expect(refusals).toEqual([]);
  const folder = migrationsFolder();
  const path = await writeMigration(folder, 'NextStep', statements, [First9000000000000]);
  const { MIGRATIONS } = await import(join(folder, 'index.ts'));

  const shared = { entities, migrations: [First9000000000000, ...MIGRATIONS] };
  const source = new DataSource(
    onPostgres
      ? { type: 'postgres', url: await newPostgresDatabase(), ...shared }
      : { type: 'sqlite', database: ':memory:', ...shared },
  );
  await source.initialize();
  onTestFinished(() => source.destroy());
  await source.runMigrations();
  if (!onPostgres) {
    for (const column of source.entityMetadatas.flatMap((each) => each.generatedColumns))
      column.type = 'integer';
  }
  const { upQueries } = await source.driver.createSchemaBuilder().log();
  expect(upQueries.map(({ query }) => query)).toEqual([]);
  return { source, warnings, path, text: readFileSync(path, 'utf8') };
}

describe('a generated migration', () => {
  it('adds a column in place, and sorts after every other migration', async () => {
    const { path, text } = await migrateTo(shelves({ public: { type: 'boolean', default: true } }));
    expect(path).toMatch(/next-step\.ts$/);
    expect(text).toBe(`import { type Dialect, Migration } from './migration.js';

export class NextStep9000000000001 extends Migration {
  protected statements({ yes }: Dialect): string[] {
    return [\`ALTER TABLE "shelves" ADD COLUMN "public" boolean NOT NULL DEFAULT (\${yes})\`];
  }
}
`);
  });

  it('gives existing rows each kind of default', async () => {
    const defaults: [type: unknown, value: unknown][] = [
      ['text', ''],
      ['text', 'A `b` ${c} \\d "É" (f), $& ?'],
      [String, 'Word'],
      ['integer', 0],
      [Number, -1],
      ['smallint', 7],
      ['double precision', 1.5],
      ['double precision', -0.25],
      ['float', 2],
      ['boolean', false],
      [Boolean, true],
    ];
    const { source } = await migrateTo(
      shelves({
        ...Object.fromEntries(defaults.map(([type, value], n) => [`c${n}`, { type, default: value }])),
        tags: { type: 'simple-json', default: '["a"]' },
        code: optional('varchar', { length: 20 }),
        size: optional('bigint'),
      }),
    );
    expect(await source.manager.find('shelves')).toEqual([
      {
        ...{ id: 1, name: 'Precious', roomId: null, tags: ['a'], code: null, size: null },
        ...Object.fromEntries(defaults.map(([, value], n) => [`c${n}`, value])),
      },
    ]);
  });

  it('creates tables after those that they refer to, with their keys and indexes', async () => {
    const key = { type: 'integer', primary: true };
    const { source } = await migrateTo(
      table('pages', { id: key, bookId: key }, refersTo('books', 'bookId', { onDelete: 'CASCADE' })),
      table(
        'books',
        {
          id: { ...id, type: 'bigint' },
          isbn: { type: 'text', unique: true },
          sequelId: optional('integer'),
        },
        {
          ...refersTo('books', 'sequelId', { onUpdate: 'CASCADE' }),
          indices: [{ columns: ['sequelId', 'isbn'], unique: true }],
          relations: { shelves: { type: 'many-to-many', target: 'shelves', joinTable: true } },
        },
      ),
      table('words', { id: { type: 'text', primary: true } }),
      shelves(),
    );
    await source.query(`INSERT INTO "books" ("isbn") VALUES ('1')`);
    await source.query(`INSERT INTO "pages" VALUES (1, 1)`);
    await expect(source.query(`INSERT INTO "books" ("isbn") VALUES ('1')`)).rejects.toThrow(/unique/i);
    await source.query('DELETE FROM "books"');
    expect(await source.query('SELECT * FROM "pages"')).toEqual([]);
  });

  it('adds a foreign key with its column, and no rebuild', async () => {
    const { source, text } = await migrateTo(
      shelves({ wallId: optional('integer') }, refersTo('walls', 'wallId', { onDelete: 'SET NULL' })),
      table('walls', {}),
    );
    expect(text).not.toMatch(/DROP|RENAME/);
    await expect(source.query('UPDATE "shelves" SET "wallId" = 9')).rejects.toThrow(/foreign key/i);
  });

  it('replaces a changed index, and warns of a unique one', async () => {
    const { source, warnings } = await migrateTo(shelves({}, { indices: [{ ...byName, unique: true }] }));
    expect(warnings).toEqual([expect.stringContaining('unique index shelves_by_name')]);
    await expect(source.manager.insert('shelves', { name: 'Precious' })).rejects.toThrow(/unique/i);
  });

  it('drops an index that is no longer declared', async () => {
    expect((await migrateTo(shelves({}, { indices: [] }))).text).toContain('DROP INDEX "shelves_by_name"');
  });
});

describe('the migration generator', () => {
  it('has nothing to write when nothing differs', async () => {
    expect(await plan(shelves())).toEqual({ statements: [], refusals: [], warnings: [] });
  });

  const circle = [['a', 'b'] as const, ['b', 'a'] as const].map(([name, other]) =>
    table(name, { otherId: optional('integer') }, refersTo(other, 'otherId')),
  );
  it.each<[RegExp, ...EntitySchema[]]>([
    [/shelves.size has no value for existing rows/, shelves({ size: { type: 'integer' } })],
    [/shelves.roomId is not in the entity.*RENAME/, shelves({ roomId: null, room: optional('integer') })],
    [/shelves.roomId has a changed type/, shelves({ roomId: optional('text') })],
    [/shelves.name has a changed type, default/, shelves({ name: { type: 'text', default: '' } })],
    [/shelves has no entity/, table('racks', {})],
    [/shelves.code has a new unique constraint/, shelves({ code: optional('text', { unique: true }) })],
    [/foreign key .* on shelves.roomId has changed/, shelves({}, refersTo('shelves', 'roomId'))],
    [
      /shelves.upId is a new foreign key/,
      shelves({ upId: { type: 'integer' } }, refersTo('shelves', 'upId')),
    ],
    [/shelves.at has the type Date/, shelves({ at: optional(Date) })],
    [/"jsonb" in "shelves.data" is not supported/, shelves({ data: optional('jsonb') })],
    [/shelves.at has a default that is no plain/, shelves({ at: { type: 'text', default: () => 'now()' } })],
    [/shelves.on has a default that is no plain/, shelves({ on: { type: 'boolean', default: 0 } })],
    [/shelves.say has a default with '/, shelves({ say: { type: 'text', default: "it's" } })],
    [/has a name of over 63 bytes/, shelves({ ['é'.repeat(32)]: optional('text') })],
    [/shelves_by_name is no plain index/, shelves({}, { indices: [{ ...byName, where: 'id > 1' }] })],
    [/TypeORM sees a difference/, shelves({}, { checks: [{ expression: 'id > 0' }] })],
    [/keys.id is generated/, shelves(), table('keys', { id: { ...id, type: 'uuid', generated: 'uuid' } })],
    [/a, b refer to one another/, shelves(), ...circle],
  ])('writes nothing, and says %s', async (reason, ...entities) => {
    expect(await plan(...entities)).toEqual({
      statements: [],
      refusals: [expect.stringMatching(reason)],
      warnings: [],
    });
  });

  it('refuses a name that is taken, or makes no class', () => {
    const folder = migrationsFolder();
    expect(['todo-place', 'Index', '2fa', '../up'].map((name) => nameRefusal(folder, name))).toEqual([
      undefined,
      expect.stringContaining('index.ts exists'),
      expect.stringContaining('no name for a migration'),
      expect.stringContaining('no name for a migration'),
    ]);
  });
});
