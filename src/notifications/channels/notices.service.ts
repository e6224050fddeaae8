import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Events } from '../../common/events/events.js';
import { pushTo } from '../../common/text/grouping.js';
import { Invited } from '../../lists/list.events.js';
import type { Todo } from '../../todos/todo.entity.js';
import { TodoAssigned } from '../../todos/todo.events.js';
import type { Target } from '../outbox/delivery.entity.js';
import type { Addressed } from '../outbox/outbox.repository.js';
import { OutboxService } from '../outbox/outbox.service.js';
import { REMINDER } from '../outbox/relevance.service.js';
import { targetOfChannel } from './channel.entity.js';
import { ChannelsRepository } from './channels.repository.js';
import { noticeMessage, noticeOf } from './notice.js';

/** Tells people, on their channels, of reminders and of what others ask of them. */
@Injectable()
export class NoticesService implements OnModuleInit {
  constructor(
    private readonly channels: ChannelsRepository,

    private readonly outbox: OutboxService,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.events.on(TodoAssigned, async ({ todo, assigneeId, by }) => {
      if (assigneeId === by.id || this.outbox.isMuted) return;
      const channels = await this.channels.usableBy([assigneeId]);
      const notice = noticeOf(`${by.name} assigned you a todo`, todo);
      await this.outbox.add([
        { message: noticeMessage('assigned', notice, todo), targets: channels.map(targetOfChannel) },
      ]);
    });
    this.events.on(Invited, async ({ list, email, by }) => {
      const message = noticeMessage('invited', {
        heading: `${by.name} invited you to a list`,
        text: list.name,
        path: '/',
      });
      await this.outbox.add([
        { message, targets: (await this.channels.usableAt(email)).map(targetOfChannel) },
      ]);
    });
  }

  async ofReminders(reminders: { userId: number; todo: Todo }[]): Promise<Addressed[]> {
    const byUser = new Map<number, Target[]>();
    for (const channel of await this.channels.usableBy([...new Set(reminders.map(({ userId }) => userId))])) {
      pushTo(byUser, channel.userId, targetOfChannel(channel));
    }
    return reminders.map(({ userId, todo }) => ({
      message: noticeMessage(REMINDER, noticeOf('Reminder', todo), todo),
      targets: byUser.get(userId) ?? [],
    }));
  }
}
