import { DataSource } from 'typeorm';
import { expect, it } from 'vitest';
import { Transactions } from '../src/common/database/transactions.js';
import { Todo } from '../src/todos/todo.entity.js';
import { start } from './support/app.js';
import released from './support/released-imports.json' with { type: 'json' };
import tables from './support/released-tables.json' with { type: 'json' };

/** Each file has the keys under which the first release stored its todos, for the local user in UTC. */
it('knows the records that the first release imported, though it now reads them differently', async () => {
  const { api, app } = await start();
  await api.ok('PATCH', '/users/me', { timeZone: 'UTC' });
  const todos = app.get(DataSource).getRepository(Todo);
  for (const { file, keys } of [...released, ...tables]) {
    expect((await api.ok('POST', '/import?dryRun=true', file)).created, file).toBeGreaterThan(0);
    for (const importKey of keys) {
      const { id } = await api.add('Imported earlier');
      await app.get(Transactions).run(() => todos.update(id, { importKey }));
    }
    expect(await api.ok('POST', '/import', file), file).toMatchObject({ created: 0 });
  }
});
