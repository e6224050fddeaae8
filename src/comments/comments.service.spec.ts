import { describe, expect, it, vi } from 'vitest';
import { noTransactions, strictMock } from '../../test/support/mocks.js';
import { Events } from '../common/events/events.js';
import { Forbidden } from '../common/http/problem.js';
import type { ListsService } from '../lists/lists.service.js';
import type { Todo } from '../todos/todo.entity.js';
import type { TodosService } from '../todos/todos.service.js';
import type { User } from '../users/user.entity.js';
import type { Comment } from './comment.entity.js';
import { CommentChanged } from './comment.events.js';
import type { CommentsRepository } from './comments.repository.js';
import { CommentsService } from './comments.service.js';

function setUp() {
  const [comments, todos, events] = [
    strictMock<CommentsRepository>(),
    strictMock<TodosService>(),
    new Events(),
  ];
  comments.findAll.mockResolvedValue([{ id: 1, todoId: 2, authorId: 7 } as Comment]);
  todos.getEditable.mockResolvedValue({ listId: 3 } as Todo);
  return {
    comments,
    events,
    service: new CommentsService(comments, todos, strictMock<ListsService>(), noTransactions, events),
  };
}

describe('CommentsService', () => {
  it('lets an author delete their comment, and announces it in the list', async () => {
    const { comments, events, service } = setUp();
    const heard = vi.fn().mockResolvedValue(undefined);
    events.on(CommentChanged, heard);
    comments.delete.mockResolvedValue();

    await service.remove({ id: 7 } as User, 1);
    expect([comments.delete.mock.calls, heard.mock.calls]).toEqual([[[1]], [[new CommentChanged(3, 1)]]]);
  });

  it('lets nobody else change it', async () => {
    await expect(setUp().service.update({ id: 8 } as User, 1, { body: 'Mine now' })).rejects.toThrow(
      Forbidden,
    );
  });
});
