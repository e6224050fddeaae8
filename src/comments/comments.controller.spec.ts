import { describe, expect, it } from 'vitest';
import { mockOf, serveAs } from '../../test/support/mocks.js';
import type { User } from '../users/user.entity.js';
import { Comment } from './comment.entity.js';
import { CommentProfile } from './comment.profile.js';
import { CommentsController } from './comments.controller.js';
import { CommentsService } from './comments.service.js';

const ann = { id: 7, name: 'Ann', email: 'ann@example.com' } as User;
const at = '2027-03-01T09:00:00.000Z';

async function setUp() {
  const { app, module } = await serveAs(ann, {
    controllers: [CommentsController],
    providers: [CommentProfile],
  });
  return { app, service: mockOf(module, CommentsService) };
}

describe('CommentsController', () => {
  it('hands the service an entity, and answers with a DTO', async () => {
    const { app, service } = await setUp();
    service.create.mockResolvedValue({
      id: 1,
      todoId: 2,
      authorId: 7,
      author: ann,
      body: 'Hello',
      version: 1,
      createdAt: at,
      updatedAt: at,
    });

    const response = await app.inject({ method: 'POST', url: '/todos/2/comments', body: { body: 'Hello' } });

    // MapPipe
    expect(service.create.mock.calls).toStrictEqual([
      [ann, 2, Object.assign(new Comment(), { body: 'Hello' })],
    ]);
    // MapInterceptor
    expect([response.statusCode, response.json()]).toEqual([
      201,
      {
        id: 1,
        todoId: 2,
        author: { id: 7, name: 'Ann' },
        body: 'Hello',
        version: 1,
        createdAt: at,
        updatedAt: at,
      },
    ]);
  });

  it('refuses a bad body before the service sees it', async () => {
    const { app, service } = await setUp();

    const response = await app.inject({ method: 'POST', url: '/todos/2/comments', body: { body: 5 } });

    expect(response.json()).toMatchObject({
      status: 400,
      errors: [{ field: 'body', message: 'body must be text' }],
    });
    expect(service.create).not.toHaveBeenCalled();
  });
});
