import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann, aTodo, freezeTime, NOW } from '../../../test/support/samples.js';
import { TodosService } from '../../todos/todos.service.js';
import { DueRemindersService } from './due-reminders.service.js';
import type { Reminder } from './reminder.entity.js';
import { RemindersRepository } from './reminders.repository.js';
import { RemindersService } from './reminders.service.js';

async function setUp(due: string | null, count = 0) {
  const { service, mock } = await createUnit(RemindersService);
  const reminders = mock(RemindersRepository);
  mock(TodosService).get.mockResolvedValue(aTodo({ due }));
  mock(DueRemindersService).resumePolling.mockReturnValue();
  reminders.count.mockResolvedValue(count);
  reminders.insert.mockImplementation((reminder) => Promise.resolve(reminder as Reminder));
  return { service };
}

describe('RemindersService', () => {
  freezeTime();

  it.each([
    ['an instant', '2027-03-02T12:00:00.000Z', '2027-03-02T11:00:00.000Z'],
    ["a day, from 09:00 in the setter's zone", '2027-03-03', '2027-03-02T23:00:00.000Z'],
    ['nothing that is long past', '2027-02-01', null],
  ])('counts back from %s', async (_what, due, fireAt) => {
    const { service } = await setUp(due);

    expect(await service.create(ann, 1, { minutesBefore: 60 })).toEqual({
      userId: ann.id,
      todoId: 1,
      at: null,
      minutesBefore: 60,
      fireAt,
    });
  });

  it.each([
    [{}, 'must be given'],
    [{ at: NOW, minutesBefore: 0 }, 'not both'],
    [{ minutesBefore: 0 }, 'needs a todo with a due date'],
    [{ at: NOW }, 'at most 20'],
  ])('refuses %o', async (draft, cause) => {
    const { service } = await setUp(null, 20);

    await expect(service.create(ann, 1, draft)).rejects.toThrow(cause);
  });
});
