import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { aDraft, aList, ann, aTodo } from '../../../test/support/samples.js';
import { CommentsService } from '../../comments/comments.service.js';
import { NotFound } from '../../common/http/problem.js';
import { forbiddenError } from '../../lists/access/permissions.js';
import { ListsService } from '../../lists/lists.service.js';
import { TodosService } from '../../todos/todos.service.js';
import type { TodoUpdate } from './todo-update.js';
import { ChangesService } from './changes.service.js';
import { UpdateRepository } from './update.repository.js';

const aChange = (id: number, values: Partial<TodoUpdate> = {}): TodoUpdate => ({
  line: id + 1,
  id,
  version: 3,
  fields: { title: 'New' },
  comments: [],
  ...values,
});

async function setUp() {
  const { service, mock } = await createUnit(ChangesService);
  mock(ListsService).findForUpdate.mockImplementation((find) => find());
  mock(UpdateRepository).findVersions.mockResolvedValue([aTodo(), aTodo({ id: 2 })]);
  mock(TodosService).update.mockImplementation((_actor, id) => Promise.resolve(aTodo({ id })));
  return { service, mock, todos: mock(TodosService) };
}

describe('ChangesService', () => {
  it('passes over a todo that has changed or gone since it was compared', async () => {
    const { service, todos } = await setUp();

    const applied = await service.apply(ann, [aChange(1), aChange(2, { version: 2 }), aChange(3)]);

    expect(applied).toEqual({ updated: 1, staleLines: [3, 4], first: [aTodo()] });
    expect(todos.update).toHaveBeenCalledExactlyOnceWith(ann, 1, { title: 'New' });
  });

  it('makes a new list once, however it is spelt', async () => {
    const { service, mock, todos } = await setUp();
    mock(ListsService).create.mockResolvedValueOnce(aList({ id: 9 }));

    await service.apply(ann, [aChange(1, { newList: 'Shed' }), aChange(2, { fields: {}, newList: 'SHED' })]);

    expect(todos.update.mock.calls.map((call) => call[2])).toEqual([
      { title: 'New', listId: 9 },
      { listId: 9 },
    ]);
  });

  it('adds a comment without writing to its todo', async () => {
    const { service, mock, todos } = await setUp();
    mock(CommentsService).create.mockResolvedValue({} as never);
    todos.get.mockResolvedValue(aTodo());

    await service.apply(ann, [aChange(1, { fields: {}, comments: [{ body: 'Hi' }] })]);

    expect(mock(CommentsService).create).toHaveBeenCalledExactlyOnceWith(ann, 1, { body: 'Hi' });
    expect(todos.update).not.toHaveBeenCalled();
  });

  it("names the line in a rule's refusal, and blames the file for a parent that is not there", async () => {
    const { service, todos } = await setUp();
    todos.update.mockRejectedValue(forbiddenError('edit'));
    todos.getEditable.mockRejectedValue(new NotFound('todo'));

    await expect(service.apply(ann, [aChange(2)])).rejects.toMatchObject({
      status: 403,
      message: expect.stringMatching(/^Line 3: /),
    });
    await expect(service.findParents(ann, [aDraft({ id: 5 })])).rejects.toMatchObject({
      code: 'invalid_file',
    });
  });
});
