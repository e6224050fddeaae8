import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import { describe, expect, it, onTestFinished } from 'vitest';
import { connectSqlite } from './sqlite/sqlite-driver.js';
import { markInTransaction, routeQueries } from './typeorm-internals.js';

@Entity('pets')
class Pet {
  @PrimaryGeneratedColumn({ type: 'bigint' }) id!: number;
  @Column('text') name!: string;
}

async function open() {
  const source = await connectSqlite(':memory:', { sqliteDriver: 'sqlite3', writeTimeout: 1 }, [Pet]);
  onTestFinished(() => source.destroy());
  await source.synchronize();
  return source;
}

describe('what we take TypeORM to do', () => {
  it('nests save() and transaction() in a runner that is marked', async () => {
    const source = await open();
    const runner = source.createQueryRunner();
    await runner.query('BEGIN IMMEDIATE');
    markInTransaction(runner);

    await runner.manager.save(Pet, { name: 'Saved' });
    await runner.manager.transaction((manager) => manager.insert(Pet, { name: 'Nested' }));
    await runner.query('ROLLBACK');

    expect(await source.manager.find(Pet)).toEqual([]);
  });

  it("sends a repository's queries to the runner that its manager names", async () => {
    const [source, other] = [await open(), await open()];
    const pets = source.getRepository(Pet);
    routeQueries(source.manager, () => other.createQueryRunner());

    await pets.save({ name: 'Saved' });
    await pets.createQueryBuilder().insert().values({ name: 'Built' }).execute();

    expect(await other.query('SELECT name FROM pets')).toEqual([{ name: 'Saved' }, { name: 'Built' }]);
  });

  it('gets ids and counts through our own sqlite3 connection, for a bigint key too', async () => {
    const pets = (await open()).getRepository(Pet);

    expect(await pets.save({ name: 'First' })).toEqual({ id: 1, name: 'First' });
    expect((await pets.update(1, { name: 'Renamed' })).affected).toBe(1);
  });
});
