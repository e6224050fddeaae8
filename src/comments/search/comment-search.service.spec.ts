import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { yielding } from '../../../test/support/mocks.js';
import { CommentsRepository } from '../comments.repository.js';
import { CommentSearchService } from './comment-search.service.js';

describe('CommentSearchService', () => {
  it('strikes out the words that any comment of the same todo has', async () => {
    const { service, mock } = await createUnit(CommentSearchService);
    const comments = mock(CommentsRepository);
    comments.findAllSizesOnTodo.mockReturnValue(yielding([{ id: 7, bytes: 1 }]));
    comments.findBodies.mockResolvedValue([
      { todoId: 1, body: 'CAFÉ' },
      { todoId: 1, body: 'Milk' },
      { todoId: 2, body: 'Milk' },
    ]);
    const lacking = new Map([
      [1, ['cafe', 'milk']],
      [2, ['cafe', 'milk']],
      [3, []],
    ]);

    const missing = await service.searchComments(lacking);

    expect(Object.fromEntries(missing)).toEqual({ 1: [], 2: ['cafe'], 3: [] });
    expect(comments.findAllSizesOnTodo).toHaveBeenCalledWith([1, 2]);
  });
});
