import { getRepositoryToken } from '@nestjs/typeorm';
import type { Repository, SelectQueryBuilder } from 'typeorm';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import type { MockProxy } from 'vitest-mock-extended';
import { createUnit } from '../../test/support/create-unit.js';
import { strictMock } from '../../test/support/mocks.js';
import { ann, aTodo, bob, EARLIER, freezeTime, NOW } from '../../test/support/samples.js';
import { Forbidden, NotFound } from '../common/http/problem.js';
import { CreateTodoDto } from './dto/create-todo.dto.js';
import { PlacementService } from './outline/placement.service.js';
import { derivedColumns } from './querying/derived-columns.js';
import { ListingService } from './querying/listing.service.js';
import { PreparedTodoQueries } from './querying/prepared-todo-queries.js';
import { cursorAfter } from './querying/todo-sort.js';
import { RepeatService } from './recurrence/repeat.service.js';
import { Todo } from './todo.entity.js';
import { TodosChanged } from './todo.events.js';
import { TodoProfile } from './todo.profile.js';
import { TodosRepository } from './todos.repository.js';
import { TodosService } from './todos.service.js';
import { TodoWriter } from './writing/todo-writer.js';

const stored = aTodo();
const stamps = { version: 4, updatedAt: NOW, updatedBy: bob.id };

describe('TodosService', () => {
  let service: TodosService;
  let todos: MockProxy<Repository<Todo>>;
  let queries: MockProxy<PreparedTodoQueries>;
  let placement: MockProxy<PlacementService>;
  let repeat: MockProxy<RepeatService>;
  let unit: Awaited<ReturnType<typeof createUnit<TodosService>>>;

  freezeTime();
  beforeEach(async () => {
    todos = strictMock();
    unit = await createUnit(TodosService, ListingService, TodoWriter, TodoProfile, {
      provide: getRepositoryToken(Todo),
      useValue: todos,
    });
    service = unit.service;
    queries = unit.mock(PreparedTodoQueries);
    placement = unit.mock(PlacementService);
    repeat = unit.mock(RepeatService);
    placement.chooseList.mockResolvedValue(3);
    placement.relocate.mockResolvedValue({});
    queries.findOne.mockResolvedValue(stored);
    queries.findPage.mockResolvedValue([stored]);
    queries.insert.mockImplementation((values) => Promise.resolve({ ...values, id: 5 } as Todo));
    queries.update.mockResolvedValue();
  });

  it('previews a todo in its place, and writes nothing', async () => {
    queries.findLastOrder.mockResolvedValue(41);
    vi.spyOn(unit.module.get(TodosRepository), 'withDefaults').mockImplementation((todo) => todo as Todo);

    const todo = await service.preview(ann, { title: 'New' });

    expect(todo).toMatchObject({ title: 'New', listId: 3, order: 42, timeZone: 'Asia/Tokyo' });
    expect(queries.insert).not.toHaveBeenCalled();
    expect(unit.published).toEqual([]);
  });

  it("puts a new todo after the last, in its author's time zone", async () => {
    queries.findLastOrder.mockResolvedValue(41);

    const todo = await service.create(ann, unit.mapper.map({ title: 'New' }, CreateTodoDto, Todo));

    const row = {
      title: 'New',
      listId: 3,
      order: 42,
      due: null,
      timeZone: 'Asia/Tokyo',
      recurrence: null,
      seriesStart: null,
      occurrence: null,
      createdBy: 7,
      updatedBy: 7,
      createdAt: NOW,
      updatedAt: NOW,
      completedAt: null,
      ...derivedColumns({ title: 'New' }),
    };
    expect(queries.insert.mock.calls).toEqual([[row]]);
    expect(todo).toEqual({ ...row, id: 5 });
    expect(unit.published).toStrictEqual([new TodosChanged(7, [{ after: todo, copiedFrom: undefined }])]);
  });

  it('keeps a given order and zone, and starts a series at the due date', async () => {
    const draft = { title: 'New', order: 0, timeZone: 'UTC', due: '2027-03-02', recurrence: 'FREQ=DAILY' };

    expect(await service.create(ann, draft)).toMatchObject({
      ...draft,
      seriesStart: '2027-03-02',
      occurrence: 1,
    });
  });

  it('refuses a recurrence with no due date', async () => {
    await expect(service.create(ann, { title: 'New', recurrence: 'FREQ=DAILY' })).rejects.toThrow(
      'recurrence needs a due date',
    );
  });

  it('stamps a completion and raises the version', async () => {
    repeat.tick.mockResolvedValue(null);

    const updated = await service.update(bob, 1, { completed: true });

    expect(updated).toEqual({ ...stored, ...stamps, completed: true, completedAt: NOW, closedBy: null });
    expect(queries.update.mock.calls).toEqual([[stored, updated]]);
  });

  it('names the successor at a tick, and forgets one that an untick takes back', async () => {
    repeat.tick.mockResolvedValue(6);
    const done = { ...stored, ...stamps, completed: true, completedAt: NOW, nextId: 6, closedBy: null };

    expect(await service.update(bob, 1, { completed: true })).toEqual(done);

    queries.findOne.mockResolvedValue(done);
    repeat.untick.mockResolvedValue(null);

    expect(await service.update(bob, 1, { completed: false })).toMatchObject({
      completed: false,
      nextId: null,
    });
  });

  it('starts a series again for a new due date, and not for a new title', async () => {
    const third = aTodo({
      due: '2027-03-03',
      recurrence: 'FREQ=DAILY',
      seriesStart: '2027-03-01',
      occurrence: 3,
    });
    queries.findOne.mockResolvedValue(third);

    expect(await service.update(bob, 1, { title: 'New' })).toEqual({ ...third, ...stamps, title: 'New' });
    expect(await service.update(bob, 1, { due: '2027-04-01' })).toEqual({
      ...third,
      ...stamps,
      due: '2027-04-01',
      seriesStart: '2027-04-01',
      occurrence: 1,
    });
  });

  it('applies what a move to another list entails', async () => {
    queries.findOne.mockResolvedValue(aTodo({ parentId: 2 }));
    placement.relocate.mockResolvedValue({ parentId: null });

    expect(await service.update(bob, 1, { listId: 4 })).toEqual({
      ...stored,
      ...stamps,
      listId: 4,
      parentId: null,
    });
  });

  it('neither shows nor changes a todo in the trash', async () => {
    queries.findOne.mockResolvedValue(aTodo({ deletedAt: EARLIER }));

    await expect(service.get(ann, 1)).rejects.toThrow(NotFound);
    await expect(service.update(ann, 1, { title: 'New' })).rejects.toThrow(NotFound);
  });

  it('lets a viewer read a todo, but not change it', async () => {
    queries.findOne.mockImplementation((_actor, _id, action) =>
      Promise.resolve(action === 'edit' ? undefined : stored),
    );

    expect(await service.get(bob, 1)).toEqual(stored);
    await expect(service.update(bob, 1, { title: 'New' })).rejects.toThrow(Forbidden);
  });

  it('changes only a version that the caller expects', async () => {
    await expect(service.update(bob, 1, { title: 'New' }, [2])).rejects.toMatchObject({
      code: 'version_conflict',
    });
    expect(await service.update(bob, 1, { title: 'New' }, [2, 3])).toEqual({
      ...stored,
      ...stamps,
      title: 'New',
    });
  });

  it('offers a next page only when one more todo was found', async () => {
    const found = [stored, aTodo({ id: 2 })];
    queries.findPage.mockImplementation((_actor, _filter, { limit }) =>
      Promise.resolve(found.slice(0, limit)),
    );

    expect(await service.list(ann, { limit: 1 })).toEqual({
      items: [stored],
      next: cursorAfter(stored, 'order'),
    });
    expect(await service.list(ann, { limit: 2 })).toEqual({ items: found });
  });

  it('gives the total when asked for it', async () => {
    const query = strictMock<SelectQueryBuilder<Todo>>();
    todos.createQueryBuilder.mockReturnValue(query);
    query.select.mockReturnThis();
    query.where.mockReturnThis();
    query.getRawOne.mockResolvedValue({ count: 12 });

    expect(await service.list(ann, { count: true })).toEqual({ items: [stored], total: 12 });
  });

  it('refuses the cursor of another sort', async () => {
    await expect(service.list(ann, { sort: 'due', cursor: cursorAfter(stored, 'order') })).rejects.toThrow(
      'cursor must come from a page with the same sort',
    );
  });
});
