import type { Type } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';
import { getRepositoryToken } from '@nestjs/typeorm';
import { DataSource, type Repository } from 'typeorm';
import { describe, expect, it } from 'vitest';
import { Transactions } from '../src/common/database/transactions.js';
import { Todo } from '../src/todos/todo.entity.js';
import { start } from './support/app.js';
import { refusal } from './support/client.js';
import { tickbox } from './support/command.js';
import { newDatabase } from './support/database.js';
import { scratch } from './support/scratch.js';

async function storage() {
  const started = await start();
  const { app, api } = started;
  const { id } = await api.add('Original');
  return {
    ...started,
    id,
    transactions: app.get(Transactions),
    todos: app.get<Repository<Todo>>(getRepositoryToken(Todo)),
  };
}

describe('the schema', () => {
  it('is what the entities describe', async () => {
    const { app } = await start();
    const { upQueries } = await app.get(DataSource).driver.createSchemaBuilder().log();
    expect(upQueries.map(({ query }) => query)).toEqual([]);
  });
});

describe('writes', () => {
  it('that are acknowledged all survive, among 200 at once of which some fail', async () => {
    const { api, transactions, todos, id, stop, database } = await storage();
    const write = async (n: number) => {
      if (n % 4 === 0) return (await api.patch('/todos/9999', { title: 'Missing' })).status;
      if (n % 4 !== 1) return (await api.post('/todos', { title: `Todo ${n}` })).status;
      const halfDone = transactions.run(async () => {
        await todos.update(id, { title: 'Rolled back' });
        throw new Error('Failed halfway');
      });
      return halfDone.catch((error: unknown) => (error as Error).message);
    };
    const numbers = Array.from({ length: 200 }, (_, n) => n);

    expect(await Promise.all(numbers.map(write))).toEqual(
      numbers.map((n) => [404, 'Failed halfway', 201, 201][n % 4]),
    );
    await stop();
    const stored = await (await start({ database })).api.titles();
    expect(stored.sort()).toEqual(
      ['Original', ...numbers.filter((n) => n % 4 > 1).map((n) => `Todo ${n}`)].sort(),
    );
  });

  it('are hidden from readers until they commit', async () => {
    const { api, transactions, todos, id } = await storage();
    const during = await transactions.run(async () => {
      await todos.update(id, { title: 'Changed', version: 2 });
      return [(await todos.findOneByOrFail({ id })).title, ...(await api.titles())];
    });
    expect([during, await api.titles()]).toEqual([['Changed', 'Original'], ['Changed']]);
  });

  it('join the outer transaction when nested, save() included', async () => {
    const { api, transactions, todos, id } = await storage();
    const outer = transactions.run(async () => {
      await transactions.run(() => todos.save({ id, title: 'Saved' }));
      throw new Error('Undo');
    });
    await expect(outer).rejects.toThrow('Undo');
    expect(await api.titles()).toEqual(['Original']);
  });

  it("commit nothing early in TypeORM's own transaction(), and undo only that one if it fails", async () => {
    const { api, transactions, todos, id } = await storage();
    const seenMeanwhile = await transactions.run(async () => {
      await todos.update(id, { title: 'Outer' });
      await todos.manager.transaction((manager) => manager.update(Todo, id, { notes: 'Kept' }));
      const failing = todos.manager.transaction(async (manager) => {
        await manager.update(Todo, id, { title: 'Undone' });
        throw new Error('Undo');
      });
      await expect(failing).rejects.toThrow('Undo');
      return api.titles();
    });
    expect(seenMeanwhile).toEqual(['Original']);
    expect(await api.read(`/todos/${id}`)).toMatchObject({ title: 'Outer', notes: 'Kept' });
  });

  it("take their turn when TypeORM's transaction() is the outermost", async () => {
    const { api, todos, id } = await storage();
    await todos.manager.transaction((manager) => manager.update(Todo, id, { title: 'Changed' }));
    expect(await api.titles()).toEqual(['Changed']);
  });

  it('fail loudly outside a transaction', async () => {
    const { todos, id } = await storage();
    await expect(todos.update(id, { title: 'Stray' })).rejects.toThrow(/read.?only/i);
  });

  it('get 503 while another holds the lock too long, and resume after', async () => {
    const { transactions, database } = await storage();
    const { api } = await start({ database, writeTimeout: 1 });
    const during = await transactions.run(
      async () => [refusal(await api.post('/todos', { title: 'Refused' })), await api.titles()],
      { id: 1 },
    );
    await api.add('After');
    expect([during, await api.titles()]).toEqual([
      [[503, 'database_busy'], ['Original']],
      ['Original', 'After'],
    ]);
  });
});

describe('every repository', () => {
  it('constructs on bare mocks', async () => {
    const { app } = await start();
    const types = app
      .get(DiscoveryService)
      .getProviders()
      .map(({ metatype }) => metatype as Type | null)
      .filter((type) => type?.name.endsWith('Repository'));
    expect(types.length).toBeGreaterThan(10);
    for (const type of types) expect(new type!({}, {}, {}, {})).toBeInstanceOf(type);
  });
});

describe('a query', () => {
  it('with an undefined condition throws, and does not match every row', async () => {
    const { todos } = await storage();
    await expect(todos.findBy({ id: undefined })).rejects.toThrow(/undefined/i);
  });
});

describe('tickbox copy', () => {
  it('moves an installation out and back with its ids and sign-ins, into an empty target only', async () => {
    const { app, api, database, signUp } = await start();
    const ann = await signUp('ann');
    await Promise.all(
      Array.from({ length: 520 }, (_, n) => api.add(`Todo ${n}`, { order: n / 7, completed: n % 2 === 0 })),
    );
    const [kept, purged] = [await ann.add('Kept'), await ann.add('Purged')];
    await ann.ok('DELETE', purged.url);
    await ann.ok('DELETE', '/trash');
    const [between, back] = [scratch('between.sqlite'), await newDatabase()];

    expect(await tickbox(['copy', '--from', database, '--to', between])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('todos: 521 of 521'),
    });
    expect((await tickbox(['copy', '--from', between, '--to', back])).code).toBe(0);
    expect(await tickbox(['copy', '--from', between, '--to', back])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('not empty'),
    });

    const copy = await start({ database: back });
    for (const { tableName } of app.get(DataSource).entityMetadatas) {
      const [before, after] = await Promise.all(
        [app, copy.app].map((side) =>
          side.get(DataSource).query(`SELECT * FROM "${tableName}" ORDER BY 1, 2`),
        ),
      );
      expect(after, tableName).toEqual(before);
    }
    expect([kept.id, (await copy.api.as(ann.accessToken).add('Next')).id]).toEqual([521, 523]);
  });
});
