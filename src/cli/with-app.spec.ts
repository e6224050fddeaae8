import { expect, it } from 'vitest';
import { readSettings } from '../common/config/settings.js';
import { Events } from '../common/events/events.js';
import { TodosChanged } from '../todos/todo.events.js';
import { TodosService } from '../todos/todos.service.js';
import { UsersService } from '../users/users.service.js';
import { withApp } from './with-app.js';

it("gives a command's changes the source 'system'", async () => {
  const sources: string[] = [];

  await withApp(readSettings({ database: ':memory:' }), async (app) => {
    app.get(Events).on(TodosChanged, ({ source }) => sources.push(source));
    await app.get(TodosService).create(await app.get(UsersService).localUser(), { title: 'Milk' });
  });

  expect(sources).toEqual(['system']);
});
