import { describe, expect, it, vi } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann, aTodo, bob } from '../../../test/support/samples.js';
import { withChangeSource } from '../../common/events/change-source.js';
import { Events } from '../../common/events/events.js';
import { TodosChanged } from '../../todos/todo.events.js';
import { UsersService } from '../../users/users.service.js';
import { OutboxService } from '../outbox/outbox.service.js';
import type { Channel } from './channel.entity.js';
import { ChannelsRepository } from './channels.repository.js';
import { NoticesService } from './notices.service.js';

describe('NoticesService', () => {
  it('notifies an assignee on each of their channels, unless they took the todo themselves, had it already, or it is a copy', async () => {
    const outbox = { add: vi.fn() };
    const { service, module, mock } = await createUnit(NoticesService, {
      provide: OutboxService,
      useValue: outbox,
    });
    mock(ChannelsRepository).findUsableByUsers.mockResolvedValue([
      { id: 4, type: 'push' },
      { id: 5, type: 'email' },
    ] as Channel[]);
    service.onModuleInit();

    mock(UsersService).get.mockResolvedValue(ann);
    const [before, after] = [aTodo(), aTodo({ assigneeId: bob.id })];
    const events = [
      new TodosChanged(ann.id, [{ before, after }]),
      new TodosChanged(bob.id, [{ before, after }]),
      new TodosChanged(ann.id, [
        { before: after, after },
        { after, copiedFrom: 9 },
      ]),
      withChangeSource('import', () => new TodosChanged(ann.id, [{ before, after }])),
    ];
    for (const event of events) await module.get(Events).publish(event);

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
