import { describe, expect, it } from 'vitest';
import { aCalendar, anEntry, holding, vtodo } from '../../../../test/support/ical.js';
import { unit } from '../../../../test/support/mocks.js';
import { ann, aTodo, bob, EARLIER, freezeTime, NOW } from '../../../../test/support/samples.js';
import { ListsService } from '../../../lists/lists.service.js';
import { TodoExtensions } from '../../../todos/extensions/todo-extensions.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { TodosService } from '../../../todos/todos.service.js';
import { PurgeService } from '../../../todos/trash/purge.service.js';
import { TrashService } from '../../../todos/trash/trash.service.js';
import { EntriesRepository, type Entry } from '../store/entries.repository.js';
import { NamingService } from '../store/naming.service.js';
import { NestingService } from '../store/nesting.service.js';
import { DeleteService } from './delete.service.js';
import { ObjectReader } from './object-reader.js';
import { PutService } from './put.service.js';

async function setUp(other: Partial<Entry>, todo: Partial<Todo> = {}) {
  const { service, mock } = await unit(DeleteService, TodoExtensions);
  holding(mock(EntriesRepository), [
    anEntry(),
    anEntry({ id: 2, listId: 4, uid: 'u1', createdBy: ann.id, createdAt: NOW, ...other }),
  ]);
  mock(ListsService).assertCanEdit.mockResolvedValue();
  mock(NamingService).findAccepted.mockResolvedValue([]);
  mock(NamingService).keepAccepting.mockResolvedValue();
  mock(NestingService).detachSubtasks.mockResolvedValue(false);
  mock(TodoReader).findSubtasks.mockResolvedValue([]);
  mock(TodosService).get.mockResolvedValue(aTodo(todo));
  mock(TrashService).trash.mockResolvedValue(aTodo());
  mock(PurgeService).delete.mockResolvedValue();
  mock(ObjectReader).read.mockResolvedValue({ ...anEntry(), content: { todo: aTodo(), text: vtodo('u1') } });
  mock(PutService).bring.mockResolvedValue(anEntry());
  mock(PutService).rewrite.mockResolvedValue(aTodo());
  return { service, mock };
}

describe('DeleteService', () => {
  freezeTime();

  it.each([
    ['a fresh copy', {}, {}, [0, 1]],
    ["another user's copy", { createdBy: bob.id }, {}, [1, 0]],
    ['an old copy', { createdAt: EARLIER }, {}, [1, 0]],
    ['a copy that has an assignee', {}, { assigneeId: bob.id }, [1, 0]],
  ])('either trashes a todo or has it take the place of %s', async (_what, copy, todo, counts) => {
    const { service, mock } = await setUp(copy, todo);

    await service.remove(ann, aCalendar(), 'u1.ics', {});

    expect(
      [mock(TrashService).trash, mock(PurgeService).delete].map((call) => call.mock.calls.length),
    ).toEqual(counts);
  });

  it('moves over another todo only when told to, and never beside one with its UID', async () => {
    const { service, mock } = await setUp({});
    const move = (name: string, overwrites: boolean) =>
      service.move(ann, aCalendar(), 'u1.ics', { calendar: aCalendar(4), name, overwrites }, {});

    await expect(move('u2.ics', false)).rejects.toMatchObject({ status: 412 });
    await expect(move('new.ics', true)).rejects.toMatchObject({ condition: 'c:no-uid-conflict' });
    expect(await move('u2.ics', true)).toBe(false);
    expect(mock(TrashService).trash).toHaveBeenCalledExactlyOnceWith(ann, 2);
  });
});
