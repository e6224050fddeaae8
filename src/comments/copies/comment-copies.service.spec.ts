import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { aTodo, NOW } from '../../../test/support/samples.js';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { TodoExtensions } from '../../todos/extensions/todo-extensions.js';
import { WriteBudget } from '../../todos/outline/write-budget.js';
import { TodosChanged } from '../../todos/todo.events.js';
import type { Comment } from '../comment.entity.js';
import { CommentCopiesRepository } from './comment-copies.repository.js';
import { CommentCopiesService } from './comment-copies.service.js';

describe('CommentCopiesService', () => {
  it("gives a todo's copy its comments, under their authors", async () => {
    const { module, mock } = await createUnit(CommentCopiesService, WriteBudget, TodoExtensions);
    await module.init();
    const comments = mock(CommentCopiesRepository);
    comments.findIdsOnTodos.mockResolvedValue([5]);
    comments.findByIds.mockResolvedValue([{ id: 5, todoId: 1, authorId: 7, body: 'Hello' } as Comment]);
    comments.insertAll.mockResolvedValue();

    await module
      .get(Transactions)
      .run(() =>
        module
          .get(Events)
          .publish(new TodosChanged(8, [{ after: aTodo({ id: 9, deletedAt: NOW }), copiedFrom: 1 }])),
      );

    expect(comments.insertAll).toHaveBeenCalledExactlyOnceWith([{ todoId: 9, authorId: 7, body: 'Hello' }]);
  });
});
