import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { runScheduledJobs } from '../../../test/support/mocks.js';
import { freezeTime, NOW } from '../../../test/support/samples.js';
import { Transactions } from '../../common/database/transactions.js';
import { DAY, fromNow } from '../../common/time/instant.js';
import { DispatchService } from './dispatch.service.js';
import { OutboxRepository } from './outbox.repository.js';
import { OutboxService } from './outbox.service.js';

const message = { type: 'test', todoId: null, listId: null, body: '{}' };

describe('OutboxService', () => {
  freezeTime();

  it('stores what has a target, and wakes the dispatcher only after the commit', async () => {
    const { service, module, mock } = await createUnit(OutboxService);
    const addressed = { message, targets: [{ kind: 'link' as const, targetId: 0, lane: 'mail' }] };
    mock(OutboxRepository).insert.mockResolvedValue();
    const { wake } = mock(DispatchService);
    wake.mockReturnValue();

    await module.get(Transactions).run(async () => {
      await service.add([{ message, targets: [] }, addressed]);
      expect(wake).not.toHaveBeenCalled();
    });

    expect(mock(OutboxRepository).insert).toHaveBeenCalledExactlyOnceWith([addressed], NOW);
    expect(wake).toHaveBeenCalledOnce();
  });

  it('clears messages older than a week, page by page, until a page has none', async () => {
    const { service, module, mock } = await createUnit(OutboxService);
    const { findMessages, deleteFinished } = mock(OutboxRepository);
    const messages = [9, 8, 6, 5].map((days, index) => ({ id: index + 1, createdAt: fromNow(-days * DAY) }));
    findMessages.mockImplementation(({ after }) => Promise.resolve(messages.slice(after, after + 1)));
    deleteFinished.mockResolvedValue();
    service.onModuleInit();

    await runScheduledJobs(module);

    expect(deleteFinished.mock.calls).toEqual([[[1]], [[2]]]);
    expect(findMessages).toHaveBeenCalledTimes(3);
  });
});
