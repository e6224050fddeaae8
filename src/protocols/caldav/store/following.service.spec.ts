import { describe, expect, it } from 'vitest';
import { anEntry, keeping } from '../../../../test/support/ical.js';
import { runChores, unit } from '../../../../test/support/mocks.js';
import { aTodo, freezeTime, NOW } from '../../../../test/support/samples.js';
import { Transactions } from '../../../common/database/transactions.js';
import { Events } from '../../../common/events/events.js';
import { DAY, fromNow } from '../../../common/time/instant.js';
import { TodoExtensions } from '../../../todos/extensions/todo-extensions.js';
import { Allowance } from '../../../todos/outline/allowance.js';
import { TodosChanged } from '../../../todos/todo.events.js';
import { EntriesRepository } from './entries.repository.js';
import { FollowingService } from './following.service.js';
import { NamingService } from './naming.service.js';
import { NestingService } from './nesting.service.js';
import type { ObjectRow } from './object.entity.js';
import { ObjectsRepository } from './objects.repository.js';

async function setUp() {
  const { service, mock, module } = await unit(FollowingService, Allowance, TodoExtensions);
  await module.init();

  keeping(mock(ObjectsRepository), { 1: { leftOut: ['2027-03-08'], done: ['2027-03-15'] } });
  const publish = (event: object) => module.get(Transactions).run(() => module.get(Events).publish(event));
  return { service, mock, module, publish, objects: mock(ObjectsRepository) };
}

describe('FollowingService', () => {
  freezeTime();

  it('records what has left a list, admits what has come, and does nothing for an edit', async () => {
    const [moved, come] = [anEntry({ listId: 4 }), anEntry({ id: 2 })];
    const { mock, publish, objects } = await setUp();
    mock(EntriesRepository).outsideTrashOf.mockResolvedValue([moved, come]);
    mock(NamingService).admit.mockImplementation((_, arrivals) => Promise.resolve(arrivals));
    mock(NestingService).gather.mockResolvedValue();

    await publish(new TodosChanged(7, [{ before: aTodo(), after: aTodo({ title: 'New' }) }]));
    await publish(new TodosChanged(7, [{ before: aTodo({ deletedAt: NOW }), after: aTodo() }]));

    expect(objects.noteDepartures).toHaveBeenCalledExactlyOnceWith([anEntry()]);
    expect(mock(NestingService).gather).toHaveBeenCalledExactlyOnceWith({ id: come.updatedBy }, 3, ['u2']);
  });

  it('gives a successor the text, but not the name or the UID', async () => {
    const { publish, objects } = await setUp();
    objects.textSizes.mockResolvedValue([{ id: 1, bytes: 4 }]);
    objects.of.mockResolvedValue([{ todoId: 1, name: 'a', uid: 'a', version: 3, text: 'Text' } as ObjectRow]);

    await publish(
      new TodosChanged(7, [
        { after: aTodo({ id: 5 }), copiedFrom: 1 },
        { after: aTodo({ id: 6 }), copiedFrom: 2 },
      ]),
    );

    expect(objects.setAll).toHaveBeenCalledExactlyOnceWith([{ todoId: 5, text: 'Text', inherited: true }]);
  });

  it('tells a series which days to pass over', async () => {
    const { service } = await setUp();

    expect(await service.findExcludedDays(1)).toEqual(['2027-03-08', '2027-03-15']);
  });

  it('forgets departures only after the change log has', async () => {
    const { module, objects } = await setUp();
    objects.forgetDepartures.mockResolvedValue(0);

    await runChores(module);

    expect(objects.forgetDepartures).toHaveBeenCalledExactlyOnceWith(fromNow(-31 * DAY), 50);
  });
});
