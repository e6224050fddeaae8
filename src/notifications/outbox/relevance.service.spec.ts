import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann, aTodo, NOW } from '../../../test/support/samples.js';
import { ListsService } from '../../lists/lists.service.js';
import { TodoReader } from '../../todos/querying/todo-reader.service.js';
import type { Message } from './message.entity.js';
import { RelevanceService } from './relevance.service.js';

const FINISHED = 'The todo has been completed or trashed.';
const HIDDEN = 'The todo is no longer yours to see.';

describe('RelevanceService', () => {
  it.each([
    ['reminder.due', 'an open todo', aTodo(), true, undefined],
    ['reminder.due', 'a completed todo', aTodo({ completed: true }), true, FINISHED],
    ['reminder.due', 'a trashed todo', aTodo({ deletedAt: NOW }), true, FINISHED],
    ['reminder.due', 'a todo that is gone', undefined, true, HIDDEN],
    ['todo.deleted', 'a todo that is gone', undefined, true, undefined],
    ['todo.updated', 'a list that was lost', undefined, false, HIDDEN],
  ])('judges %s about %s', async (type, _about, todo, isMember, cancelReason) => {
    const { service, mock } = await createUnit(RelevanceService);
    mock(TodoReader).find.mockResolvedValue(todo);
    mock(ListsService).isMember.mockResolvedValue(isMember);

    expect(await service.findCancelReason(ann, { type, todoId: 1, listId: 3 } as Message)).toBe(cancelReason);
  });
});
