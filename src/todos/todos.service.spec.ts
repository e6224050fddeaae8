import { describe, expect, it } from 'vitest';
import { anInstant } from '../../test/support/client.js';
import { noTransactions, strictMock } from '../../test/support/mocks.js';
import { Events } from '../common/events/events.js';
import { NotFound } from '../common/http/problem.js';
import type { User } from '../users/user.entity.js';
import type { PlacementService } from './outline/placement.service.js';
import { RepeatService } from './recurrence/repeat.service.js';
import type { Todo } from './todo.entity.js';
import type { TodosRepository } from './todos.repository.js';
import { TodosService } from './todos.service.js';
import { TodoWriter } from './writing/todo-writer.js';

const actor = { id: 7, timeZone: 'Asia/Tokyo' } as User;
const stored = {
  id: 1,
  title: 'Stored',
  order: 1,
  completed: false,
  completedAt: null,
  deletedAt: null,
  nextId: null,
  version: 3,
} as Todo;

function setUp() {
  const todos = strictMock<TodosRepository>();
  const placement = strictMock<PlacementService>();
  const writer = new TodoWriter(todos, new Events());
  const service = new TodosService(
    todos,
    writer,
    placement,
    new RepeatService(todos, writer),
    noTransactions,
  );
  placement.place.mockResolvedValue(3);
  placement.relocate.mockResolvedValue({});
  return { todos, service };
}

describe('TodosService', () => {
  it('puts a new todo after the last', async () => {
    const { todos, service } = setUp();
    todos.lastOrder.mockResolvedValue(41);
    todos.insert.mockImplementation((todo) => Promise.resolve(todo as Todo));

    expect(await service.create(actor, { title: 'New' })).toEqual({
      title: 'New',
      listId: 3,
      due: null,
      timeZone: 'Asia/Tokyo',
      recurrence: null,
      seriesStart: null,
      occurrence: null,
      createdBy: 7,
      updatedBy: 7,
      order: 42,
      createdAt: anInstant,
      updatedAt: anInstant,
      completedAt: null,
    });
  });

  it('stamps a completion and raises the version', async () => {
    const { todos, service } = setUp();
    todos.find.mockResolvedValue(stored);
    todos.update.mockResolvedValue();

    const updated = await service.update(actor, 1, { completed: true });
    expect(updated).toEqual({
      ...stored,
      completed: true,
      completedAt: anInstant,
      updatedAt: anInstant,
      version: 4,
      updatedBy: 7,
    });
    expect(todos.update).toHaveBeenCalledExactlyOnceWith(stored, updated);
  });

  it('does not change a todo in the trash', async () => {
    const { todos, service } = setUp();
    todos.find.mockResolvedValue({ ...stored, deletedAt: '2027-01-01T00:00:00.000Z' });
    await expect(service.update(actor, 1, { title: 'New' })).rejects.toThrow(NotFound);
  });

  it('offers a next page only when one more todo was found', async () => {
    const { todos, service } = setUp();
    todos.page.mockResolvedValue([stored, { ...stored, id: 2 }]);

    expect(await service.list(actor, { limit: 1 })).toEqual({ items: [stored], next: expect.any(String) });
    expect(await service.list(actor, { limit: 2 })).toEqual({ items: [stored, { ...stored, id: 2 }] });
  });
});
