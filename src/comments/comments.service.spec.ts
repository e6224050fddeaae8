import type { Mapper } from '@automapper/core';
import { getMapperToken } from '@automapper/nestjs';
import type { TestingModule } from '@nestjs/testing';
import { getRepositoryToken } from '@nestjs/typeorm';
import type { Repository } from 'typeorm';
import { beforeEach, describe, expect, it } from 'vitest';
import type { MockProxy } from 'vitest-mock-extended';
import { anInstant } from '../../test/support/client.js';
import { createUnit } from '../../test/support/create-unit.js';
import { mockOf, published, strictMock } from '../../test/support/mocks.js';
import { Forbidden, NotFound } from '../common/http/problem.js';
import { forbiddenError } from '../lists/access/permissions.js';
import { ListsService } from '../lists/lists.service.js';
import type { Todo } from '../todos/todo.entity.js';
import { TodosService } from '../todos/todos.service.js';
import type { User } from '../users/user.entity.js';
import { Comment } from './comment.entity.js';
import { CommentsChanged } from './comment.events.js';
import { CommentProfile } from './comment.profile.js';
import { CommentsService } from './comments.service.js';
import { CreateCommentDto } from './dto/comment.dto.js';

const ann = { id: 7, name: 'Ann' } as User;
const bob = { id: 8, name: 'Bob' } as User;
const stored = { id: 1, todoId: 2, authorId: ann.id, body: 'Hello', version: 1 } as Comment;

describe('CommentsService', () => {
  let module: TestingModule;
  let service: CommentsService;
  let comments: MockProxy<Repository<Comment>>;
  let todos: MockProxy<TodosService>;

  beforeEach(async () => {
    comments = strictMock();
    ({ module } = await createUnit(CommentsService, CommentProfile, {
      provide: getRepositoryToken(Comment),
      useValue: comments,
    }));
    service = module.get(CommentsService);
    todos = mockOf(module, TodosService);
    todos.getEditable.mockResolvedValue({ id: 2, listId: 3 } as Todo);
    comments.find.mockResolvedValue([stored]);
  });

  it('stores a comment under its author, and announces it in the list', async () => {
    comments.save.mockImplementation((values) => Promise.resolve({ ...values, id: 5 } as Comment));
    const mapper = module.get<Mapper>(getMapperToken());

    const comment = await service.create(ann, 2, mapper.map({ body: 'New' }, CreateCommentDto, Comment));

    const row = { body: 'New', todoId: 2, authorId: 7, createdAt: anInstant, updatedAt: anInstant };
    expect(comments.save).toHaveBeenCalledExactlyOnceWith(row);
    expect(comment).toEqual({ ...row, id: 5, author: ann });
    expect(published(module)).toStrictEqual([new CommentsChanged(7, [{ after: { ...comment, listId: 3 } }])]);
  });

  it('lists no comments of a todo that the user cannot see', async () => {
    todos.get.mockRejectedValue(new NotFound('todo'));

    await expect(service.list(bob, 2, {})).rejects.toThrow(NotFound);
  });

  it('lets its author change a comment', async () => {
    comments.update.mockResolvedValue({} as never);

    const updated = await service.update(ann, 1, { body: 'Edited' });

    expect(comments.update).toHaveBeenCalledExactlyOnceWith(1, {
      body: 'Edited',
      version: 2,
      updatedAt: anInstant,
    });
    expect(updated).toEqual({ ...stored, body: 'Edited', version: 2, updatedAt: anInstant, listId: 3 });
  });

  it('neither changes nor deletes one that is at another version than expected', async () => {
    await expect(service.update(ann, 1, {}, [2])).rejects.toMatchObject({ status: 412 });
    await expect(service.remove(ann, 1, [2])).rejects.toMatchObject({ status: 412 });
  });

  it('lets nobody else change it', async () => {
    await expect(service.update(bob, 1, { body: 'Mine now' })).rejects.toThrow(Forbidden);
  });

  it('lets its author delete it', async () => {
    comments.delete.mockResolvedValue({} as never);

    await service.remove(ann, 1);

    expect(comments.delete).toHaveBeenCalledExactlyOnceWith(1);
    expect(published(module)).toStrictEqual([new CommentsChanged(7, [{ before: { ...stored, listId: 3 } }])]);
  });

  it('lets another delete it only if they may moderate the list', async () => {
    const lists = mockOf(module, ListsService);
    lists.get.mockRejectedValue(forbiddenError('moderate'));

    await expect(service.remove(bob, 1)).rejects.toThrow(Forbidden);
    expect(lists.get).toHaveBeenCalledExactlyOnceWith(bob, 3, 'moderate');
  });

  it('knows nothing of a comment that the user cannot see', async () => {
    comments.find.mockResolvedValue([]);

    await expect(service.remove(bob, 1)).rejects.toThrow(NotFound);
  });
});
