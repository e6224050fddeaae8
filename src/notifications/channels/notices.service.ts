import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Events } from '../../common/events/events.js';
import { pushTo } from '../../common/text/grouping.js';
import { Invited } from '../../lists/list.events.js';
import type { Todo } from '../../todos/todo.entity.js';
import { TodosChanged } from '../../todos/todo.events.js';
import { UsersService } from '../../users/users.service.js';
import type { Target } from '../outbox/delivery.entity.js';
import { OutboxService } from '../outbox/outbox.service.js';
import { REMINDER_DUE } from '../outbox/relevance.service.js';
import { RemindersDue } from '../reminders/reminder.events.js';
import { toChannelTarget } from './channel.entity.js';
import { ChannelsRepository } from './channels.repository.js';
import { createNoticeMessage, createTodoNotice } from './notice.js';

/** Queues a notice on a user's channels for a reminder, an assignment or an invitation. */
@Injectable()
export class NoticesService implements OnModuleInit {
  constructor(
    private readonly channels: ChannelsRepository,
    private readonly users: UsersService,
    private readonly outbox: OutboxService,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.events.on(TodosChanged, (event) => this.notifyAssignees(event));
    this.events.on(Invited, (event) => this.notifyInvitee(event));
    this.events.on(RemindersDue, (event) => this.remind(event));
  }

  private async notifyInvitee({ list, email, by }: Invited): Promise<void> {
    const notice = { heading: `${by.name} invited you to a list`, text: list.name, path: '/' };
    const channels = await this.channels.findUsableByEmail(email);
    await this.outbox.add([
      { message: createNoticeMessage('invited', notice), targets: channels.map(toChannelTarget) },
    ]);
  }

  private async remind({ reminders }: RemindersDue): Promise<void> {
    const userIds = [...new Set(reminders.map(({ userId }) => userId))];
    const targetsByUser = new Map<number, Target[]>();
    for (const channel of await this.channels.findUsableByUsers(userIds))
      pushTo(targetsByUser, channel.userId, toChannelTarget(channel));
    await this.outbox.add(
      reminders.map(({ userId, todo }) => ({
        message: createNoticeMessage(REMINDER_DUE, createTodoNotice('Reminder', todo), todo),
        targets: targetsByUser.get(userId) ?? [],
      })),
    );
  }

  /** A copy, such as the next occurrence of a series, keeps its assignee without a new notice. */
  private async notifyAssignees({ actorId, source, changes }: TodosChanged): Promise<void> {
    if (source === 'import') return;
    for (const { before, after, copiedFrom } of changes) {
      const assigneeId = after?.assigneeId;
      if (!assigneeId || assigneeId === before?.assigneeId || assigneeId === actorId || copiedFrom) continue;
      const channels = await this.channels.findUsableByUsers([assigneeId]);
      const { name } = await this.users.get(actorId);
      const notice = createTodoNotice(`${name} assigned you a todo`, after as Todo);
      await this.outbox.add([
        { message: createNoticeMessage('assigned', notice, after), targets: channels.map(toChannelTarget) },
      ]);
    }
  }
}
