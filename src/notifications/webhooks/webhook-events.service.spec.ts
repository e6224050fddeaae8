import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { aTodo } from '../../../test/support/samples.js';
import { Events } from '../../common/events/events.js';
import { TodoReader } from '../../todos/querying/todo-reader.service.js';
import { TodosChanged } from '../../todos/todo.events.js';
import { TodoProfile } from '../../todos/todo.profile.js';
import { Site } from '../outbound/site.js';
import { OutboxService } from '../outbox/outbox.service.js';
import { NO_WEBHOOKS_CACHE_TIME, WebhookEventsService } from './webhook-events.service.js';
import { toWebhookTarget, type Webhook } from './webhook.entity.js';
import { WebhooksRepository } from './webhooks.repository.js';

async function setUp(webhooks: Partial<Webhook>[]) {
  const outbox = { add: vi.fn() };
  const { service, module, mock } = await createUnit(
    WebhookEventsService,
    TodoProfile,
    { provide: OutboxService, useValue: outbox },
    { provide: Site, useValue: { url: 'https://todo.example.com' } },
  );
  mock(WebhooksRepository).anyExists.mockResolvedValue(webhooks.length > 0);
  mock(TodoReader).findByIdsUnchecked.mockResolvedValue([aTodo()]);
  service.onModuleInit();
  return {
    outbox,
    repository: mock(WebhooksRepository),
    write: () => module.get(Events).publish(new TodosChanged(7, [{ after: aTodo() }])),
  };
}

describe('WebhookEventsService', () => {
  it("stores an event once, for the members' webhooks that want it", async () => {
    const webhooks = [
      { id: 1, events: ['todo.created'], listId: null },
      { id: 2, events: ['todo.created'], listId: 3 },
      { id: 3, events: ['todo.created'], listId: 4 },
      { id: 4, events: ['todo.deleted'], listId: null },
    ] as Webhook[];
    const { outbox, repository, write } = await setUp(webhooks);
    repository.findActiveByList.mockResolvedValue(webhooks);

    await write();

    const [{ message, targets }] = outbox.add.mock.calls[0]![0];
    expect(targets).toEqual(webhooks.slice(0, 2).map(toWebhookTarget));
    expect(JSON.parse(message.body)).toMatchObject({
      type: 'todo.created',
      data: { title: 'Stored', url: 'https://todo.example.com/todos/1' },
    });
  });

  it('spares most writes any query while nobody has a webhook', async () => {
    vi.useFakeTimers({ toFake: ['performance'] });
    onTestFinished(() => void vi.useRealTimers());
    const { repository, write } = await setUp([]);

    for (const pause of [0, NO_WEBHOOKS_CACHE_TIME - 1, 1]) {
      vi.advanceTimersByTime(pause);
      await write();
    }

    expect(repository.anyExists).toHaveBeenCalledTimes(2);
  });
});
