import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { anEntry } from '../../../../test/support/ical.js';
import { aTodo, NOW } from '../../../../test/support/samples.js';
import { Events } from '../../../common/events/events.js';
import { TodosChanged } from '../../../todos/todo.events.js';
import { EntriesRepository } from './entries.repository.js';
import { NamingService } from './naming.service.js';
import { NestingService } from './nesting.service.js';
import { ObjectsRepository } from './objects.repository.js';
import { TodoMovesListener } from './todo-moves.listener.js';

describe('TodoMovesListener', () => {
  it('records what has left a list, attaches subtasks to what has come, and does nothing for an edit', async () => {
    const { mock, module } = await createUnit(TodoMovesListener);
    await module.init();
    const events = module.get(Events);
    mock(EntriesRepository).findOutsideTrash.mockResolvedValue([anEntry({ listId: 4 }), anEntry({ id: 2 })]);
    mock(ObjectsRepository).addTombstones.mockResolvedValue();
    mock(NamingService).resolveConflicts.mockImplementation((_actor, _listId, arrivals) =>
      Promise.resolve(arrivals),
    );
    mock(NestingService).attachWaitingSubtasks.mockResolvedValue();

    await events.publish(new TodosChanged(8, [{ before: aTodo(), after: aTodo({ title: 'New' }) }]));
    await events.publish(new TodosChanged(8, [{ before: aTodo({ deletedAt: NOW }), after: aTodo() }]));

    expect(mock(ObjectsRepository).addTombstones).toHaveBeenCalledExactlyOnceWith([anEntry()]);
    expect(mock(NestingService).attachWaitingSubtasks).toHaveBeenCalledExactlyOnceWith({ id: 8 }, 3, ['u2']);
  });
});
