import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { yielding } from '../../../test/support/mocks.js';
import { aList, ann, aTodo, EARLIER, NOW } from '../../../test/support/samples.js';
import { inlineWorkers } from '../../../test/support/workers.js';
import { CommentReader } from '../../comments/reading/comment-reader.service.js';
import { getIds } from '../../common/database/ids.js';
import { Installation } from '../../common/database/installation.js';
import { ListsService } from '../../lists/lists.service.js';
import { ListingService } from '../../todos/querying/listing.service.js';
import { cursorAfter } from '../../todos/querying/todo-sort.js';
import type { Todo } from '../../todos/todo.entity.js';
import { TodoReader } from '../../todos/querying/todo-reader.service.js';
import { TransferRepository } from '../transfer.repository.js';
import { ExportReader } from './export-reader.service.js';
import { ExportService } from './export.service.js';

const many = Array.from({ length: 1200 }, (_, index) =>
  aTodo({ id: index + 1, order: index + 1, title: `Todo${index + 1}` }),
);

/** These todos must ascend in both id and order. */
async function setUp(todos: Todo[]) {
  const { service, mock } = await createUnit(ExportService, ExportReader, inlineWorkers);
  const transfer = mock(TransferRepository);
  const reader = mock(TodoReader);
  const comments = mock(CommentReader);
  mock(ListsService).list.mockResolvedValue([aList({ id: 2, name: 'Inbox', inbox: true }), aList()]);
  mock(ListsService).createAccessCheck.mockResolvedValue(() => Promise.resolve());
  mock(ListingService).page.mockImplementation((_actor, { listId }, sort, limit, after) => {
    const items = todos
      .filter((todo) => todo.listId === listId && todo.id > (after?.id ?? 0))
      .slice(0, limit);
    return Promise.resolve({ items, next: items[limit - 1] && cursorAfter(items.at(-1)!, sort) });
  });
  reader.findSizes.mockImplementation((ids) => Promise.resolve(ids.map((id) => ({ id, bytes: 9000 }))));
  reader.findIdsWithTrash.mockImplementation((_actor, { after, limit }) =>
    Promise.resolve(
      getIds(todos)
        .filter((id) => id > after)
        .slice(0, limit),
    ),
  );
  transfer.withIds.mockImplementation((ids) => Promise.resolve(todos.filter(({ id }) => ids.includes(id))));
  comments.findSizesOnTodos.mockResolvedValue([]);
  mock(Installation).getEpoch.mockResolvedValue('here');
  return { service, reader, transfer, comments };
}

describe('ExportService', () => {
  it('writes Markdown with each todo above its subtasks, whatever their order', async () => {
    const todos = [
      aTodo({ id: 1, title: 'Late child', parentId: 3, order: 2 }),
      aTodo({ id: 2, title: 'Second', order: 9 }),
      aTodo({ id: 3, title: 'First', order: 5 }),
      aTodo({ id: 4, title: 'Early child', parentId: 3, order: 1 }),
      aTodo({ id: 5, title: 'Trashed meanwhile', order: 6, deletedAt: NOW }),
    ];
    const { service, transfer } = await setUp(todos);
    transfer.readPositions.mockImplementation((listId) => yielding(listId === 3 ? todos : []));

    const { content } = await service.export(ann, { format: 'markdown' });

    expect((await text(content)).split('# Work\n\n')[1]).toBe(
      '- [ ] First\n  - [ ] Early child\n  - [ ] Late child\n- [ ] Second\n',
    );
  });
  it("writes JSON by default, with the todos of the user's lists and their comments", async () => {
    const { service, transfer, comments } = await setUp([
      aTodo(),
      aTodo({ id: 2 }),
      aTodo({ id: 3, listId: 99 }),
    ]);
    const comment = { body: 'Hello', createdAt: EARLIER, updatedAt: NOW };
    comments.findSizesOnTodos.mockResolvedValue([{ id: 5, bytes: 5 }]);
    transfer.findComments.mockResolvedValue([{ ...comment, id: 5, todoId: 2, authorId: 8, version: 1 }]);

    const { content, ...file } = await service.export(ann, {});

    expect(file).toEqual({ contentType: 'application/json', fileName: 'tickbox.json' });
    const { todos } = JSON.parse(await text(content));
    expect(todos.map(({ id, comments }: any) => [id, comments])).toEqual([
      [1, []],
      [2, [comment]],
    ]);
  });

  it('writes another format list by list', async () => {
    const { service } = await setUp([aTodo({ title: 'Report' }), aTodo({ id: 2, listId: 2, title: 'Milk' })]);

    const { content, ...file } = await service.export(ann, { format: 'todotxt' });

    expect(file).toEqual({ contentType: 'text/plain', fileName: 'todo.txt' });
    expect(await text(content)).toBe('2027-01-01 Milk\n2027-01-01 Report +Work\n');
  });

  it.each(['json', 'todotxt'] as const)('writes each todo of many pages once, as %s', async (format) => {
    const { service } = await setUp(many);

    const { content } = await service.export(ann, { format });

    expect((await text(content)).match(/Todo\d+/g)).toEqual(many.map(({ title }) => title));
  });

  it('reads no todos until the file is taken', async () => {
    const { service, reader } = await setUp(many);

    await service.export(ann, {});

    expect(reader.findIdsWithTrash).not.toHaveBeenCalled();
  });
});
