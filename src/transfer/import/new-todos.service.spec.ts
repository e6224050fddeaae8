import { describe, expect, it, vi } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { aDraft, ann, EARLIER, freezeTime, NOW } from '../../../test/support/samples.js';
import { CommentsService } from '../../comments/comments.service.js';
import { Forbidden } from '../../common/http/problem.js';
import { ListsService } from '../../lists/lists.service.js';
import { BulkCreateService } from '../../todos/writing/bulk-create.service.js';
import { WarningList } from '../formats/warning-list.js';
import { DestinationsService } from './destinations.service.js';
import { NewTodosService } from './new-todos.service.js';

describe('NewTodosService', () => {
  freezeTime();

  it("stores comments with the times that they bring, and assigns the importer's own todos", async () => {
    const { service, mock } = await createUnit(NewTodosService);
    mock(DestinationsService).assign.mockResolvedValue();
    mock(BulkCreateService).createAll.mockImplementation(async (_actor, items, afterChunk) =>
      afterChunk?.(items),
    );
    mock(CommentsService).createAll.mockResolvedValue();
    const comments = [{ body: 'Old', createdAt: EARLIER }, { body: 'New' }];
    const todos = [aDraft({ id: 101, listId: 3 }, { comments }), aDraft({}, { assignedToMe: true })];
    const progress = vi.fn();

    await service.store(ann, { todos, lists: [] }, todos, {}, progress);

    expect(todos.map(({ todo }) => todo.assigneeId)).toEqual([null, ann.id]);
    expect(mock(CommentsService).createAll).toHaveBeenCalledExactlyOnceWith(ann, [
      { body: 'Old', todoId: 101, listId: 3, createdAt: EARLIER, updatedAt: EARLIER },
      { body: 'New', todoId: 101, listId: 3, createdAt: NOW, updatedAt: NOW },
    ]);
    expect(progress).toHaveBeenCalledExactlyOnceWith(2, 2);
  });

  it.each([false, true])('refuses a list that the user may not edit (dry run: %s)', async (dryRun) => {
    const { service, mock } = await createUnit(NewTodosService);
    mock(ListsService).assertCanEdit.calledWith(ann, 4).mockRejectedValue(new Forbidden('Read only.'));
    const drafts = { todos: [aDraft({ title: 'Milk' })], lists: [] };

    await expect(service.findNew(ann, drafts, { listId: 4, dryRun }, new WarningList())).rejects.toThrow(
      Forbidden,
    );
  });
});
