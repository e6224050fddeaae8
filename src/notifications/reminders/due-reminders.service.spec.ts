import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { runScheduledJobs } from '../../../test/support/mocks.js';
import { ann, aTodo, EARLIER, freezeTime } from '../../../test/support/samples.js';
import { Transactions } from '../../common/database/transactions.js';
import { TodoReader } from '../../todos/querying/todo-reader.service.js';
import { DueRemindersService } from './due-reminders.service.js';
import type { Reminder } from './reminder.entity.js';
import { RemindersDue } from './reminder.events.js';
import { RemindersRepository } from './reminders.repository.js';

describe('DueRemindersService', () => {
  freezeTime();

  it('publishes those that can still be sent, and marks all that were due', async () => {
    const { service, module, mock, published } = await createUnit(DueRemindersService);
    const reminders = mock(RemindersRepository);
    const due = [1, 2].map((id) => ({ id, todoId: id, userId: ann.id }) as Reminder);
    reminders.findNextFireTime.mockResolvedValue(EARLIER);
    reminders.findDue.mockResolvedValue(due);
    reminders.findSendable.mockResolvedValue(due.slice(0, 1));
    reminders.setFireTime.mockResolvedValue();
    mock(TodoReader).findByIdsUnchecked.mockResolvedValue([aTodo()]);
    service.onModuleInit();

    await runScheduledJobs(module);

    expect(published).toStrictEqual([new RemindersDue([{ userId: ann.id, todo: aTodo() }])]);
    expect(reminders.setFireTime).toHaveBeenCalledExactlyOnceWith([1, 2], null);
  });

  it('skips polls while there are no reminders, until one is stored', async () => {
    const { service, module, mock } = await createUnit(DueRemindersService);
    const { findNextFireTime } = mock(RemindersRepository);
    findNextFireTime.mockResolvedValue(undefined);
    service.onModuleInit();

    for (let poll = 0; poll < 3; poll++) await runScheduledJobs(module);
    expect(findNextFireTime).toHaveBeenCalledOnce();

    await module.get(Transactions).run(() => Promise.resolve().then(() => service.resumePolling()));
    await runScheduledJobs(module);
    expect(findNextFireTime).toHaveBeenCalledTimes(2);
  });
});
