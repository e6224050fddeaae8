import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { stubObjects } from '../../../../test/support/ical.js';
import { aTodo } from '../../../../test/support/samples.js';
import { Transactions } from '../../../common/database/transactions.js';
import { Events } from '../../../common/events/events.js';
import { TodoExtensions } from '../../../todos/extensions/todo-extensions.js';
import { WriteBudget } from '../../../todos/outline/write-budget.js';
import { TodosChanged } from '../../../todos/todo.events.js';
import { ObjectRow } from './object.entity.js';
import { ObjectsRepository } from './objects.repository.js';
import { StoredTextExtension } from './stored-text.extension.js';

describe('StoredTextExtension', () => {
  it('gives the next occurrence the text, but not the name or the UID', async () => {
    const { mock, module } = await createUnit(StoredTextExtension, WriteBudget, TodoExtensions);
    await module.init();
    const objects = mock(ObjectsRepository);
    objects.findTextSizes.mockResolvedValue([{ id: 1, bytes: 4 }]);
    objects.findByTodoIds.mockResolvedValue([
      { todoId: 1, name: 'a', uid: 'a', version: 3, text: 'Text' } as ObjectRow,
    ]);
    objects.setAll.mockResolvedValue();
    const event = new TodosChanged(7, [
      { after: aTodo({ id: 5 }), copiedFrom: 1 },
      { after: aTodo({ id: 6 }), copiedFrom: 2 },
    ]);

    await module.get(Transactions).run(() => module.get(Events).publish(event));

    expect(objects.setAll).toHaveBeenCalledExactlyOnceWith([{ todoId: 5, text: 'Text', inherited: true }]);
  });

  it('has a series skip both the excluded days and the completed ones', async () => {
    const { service, mock } = await createUnit(StoredTextExtension);
    stubObjects(mock(ObjectsRepository), {
      1: { excludedDays: ['2027-03-08'], completedDays: ['2027-03-15'] },
    });

    expect(await service.findExcludedDays(1)).toEqual(['2027-03-08', '2027-03-15']);
  });
});
