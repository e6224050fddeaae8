import { getRepositoryToken } from '@nestjs/typeorm';
import { DataSource, type Repository } from 'typeorm';
import { describe, expect, it } from 'vitest';
import { Transactions } from '../src/database/transactions.js';
import { Todo } from '../src/todos/todo.entity.js';
import { start } from './support/app.js';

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
      await todos.update(id, { title: 'Changed' });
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

  it('fail loudly outside a transaction', async () => {
    const { todos, id } = await storage();
    await expect(todos.update(id, { title: 'Stray' })).rejects.toThrow(/read.?only/i);
  });

  it('are durable on SQLite', async () => {
    const { transactions, todos } = await storage();
    const pragmas = await transactions.run(() =>
      todos.query('SELECT * FROM pragma_journal_mode, pragma_synchronous, pragma_foreign_keys'),
    );
    expect(pragmas).toEqual([{ journal_mode: 'wal', synchronous: 2, foreign_keys: 1 }]);
  });
});

describe('a query', () => {
  it('with an undefined condition throws, and does not match every row', async () => {
    const { todos } = await storage();
    await expect(todos.findBy({ id: undefined })).rejects.toThrow(/undefined/i);
  });
});
