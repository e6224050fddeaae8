import { describe, expect, it } from 'vitest';
import { mockOf, serveAs } from '../../test/support/mocks.js';
import { ann, aTodo } from '../../test/support/samples.js';
import { TodoQuery } from './querying/todo-query.js';
import { Todo } from './todo.entity.js';
import { TodoProfile } from './todo.profile.js';
import { TodosController } from './todos.controller.js';
import { TodosService } from './todos.service.js';

const entity = aTodo({ importKey: 'private', searchText: 'stored' });
const dto = { ...aTodo(), seriesDue: undefined, url: '/todos/1' };

async function setUp() {
  const { app, module } = await serveAs(ann, { controllers: [TodosController], providers: [TodoProfile] });
  return { app, service: mockOf(module, TodosService) };
}

describe('TodosController', () => {
  it('hands the service an entity, and answers with a DTO', async () => {
    const { app, service } = await setUp();
    service.create.mockResolvedValue(entity);

    const response = await app.inject({
      method: 'POST',
      url: '/todos',
      body: { title: 'New', labels: ['Home', 'home'] },
    });

    // MapPipe
    expect(service.create.mock.calls).toStrictEqual([
      [ann, Object.assign(new Todo(), { title: 'New', labels: ['Home'] })],
    ]);
    // MapInterceptor
    expect([response.statusCode, response.json()]).toEqual([201, dto]);
  });

  it('hands the service only the fields that an update names, and the version it expects', async () => {
    const { app, service } = await setUp();
    service.update.mockResolvedValue(entity);

    const response = await app.inject({
      method: 'PATCH',
      url: '/todos/1',
      headers: { 'if-match': '"2"' },
      body: { due: null },
    });

    expect(service.update.mock.calls).toStrictEqual([
      [ann, 1, Object.assign(new Todo(), { due: null }), [2]],
    ]);
    expect(response.json()).toEqual(dto);
  });

  it('maps a query, and each todo of the page', async () => {
    const { app, service } = await setUp();
    service.list.mockResolvedValue({ items: [entity], next: 'abc' });

    const response = await app.inject('/todos?completed=false&limit=1');

    expect(service.list.mock.calls).toStrictEqual([
      [ann, Object.assign(new TodoQuery(), { completed: false, limit: 1 })],
    ]);
    expect(response.json()).toEqual([dto]);
    expect(response.headers.link).toBe('</todos?completed=false&limit=1&cursor=abc>; rel="next"');
  });

  it('refuses a bad body before the service sees it', async () => {
    const { app, service } = await setUp();

    const response = await app.inject({ method: 'POST', url: '/todos', body: { title: 5 } });

    expect(response.json()).toMatchObject({
      status: 400,
      errors: [{ field: 'title', message: 'title must be text' }],
    });
    expect(service.create).not.toHaveBeenCalled();
  });
});
