import { describe, expect, it, vi } from 'vitest';
import { unit } from '../../../test/support/mocks.js';
import { ann, aTodo, bob } from '../../../test/support/samples.js';
import { Events } from '../../common/events/events.js';
import { TodoAssigned } from '../../todos/todo.events.js';
import { OutboxService } from '../outbox/outbox.service.js';
import type { Channel } from './channel.entity.js';
import { ChannelsRepository } from './channels.repository.js';
import { NoticesService } from './notices.service.js';

describe('NoticesService', () => {
  it('tells an assignee on each of their channels, unless they took the todo themselves', async () => {
    const outbox = { isMuted: false, add: vi.fn() };
    const { service, module, mock } = await unit(NoticesService, {
      provide: OutboxService,
      useValue: outbox,
    });
    mock(ChannelsRepository).usableBy.mockResolvedValue([
      { id: 4, type: 'push' },
      { id: 5, type: 'email' },
    ] as Channel[]);
    service.onModuleInit();

    for (const by of [ann, bob]) await module.get(Events).publish(new TodoAssigned(aTodo(), bob.id, by));

    const body = JSON.stringify({ heading: 'Ann assigned you a todo', text: 'Stored', path: '/#/todos/1' });
    expect(outbox.add).toHaveBeenCalledExactlyOnceWith([
      {
        message: { type: 'assigned', todoId: 1, listId: 3, body },
        targets: [
          { kind: 'channel', targetId: 4, lane: 'channel 4' },
          { kind: 'channel', targetId: 5, lane: 'mail' },
        ],
      },
    ]);
  });
});
