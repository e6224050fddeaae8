import { Injectable, type OnModuleInit } from '@nestjs/common';
import { idsOf } from '../../common/database/ids.js';
import { Transactions } from '../../common/database/transactions.js';
import { Schedule } from '../../common/events/schedule.js';
import { now, SECOND } from '../../common/time/instant.js';
import { TodoReader } from '../../todos/querying/todo-reader.service.js';
import type { Todo } from '../../todos/todo.entity.js';
import { NoticesService } from '../channels/notices.service.js';
import { OUTBOX_JOB } from '../outbox/dispatch.service.js';
import { OutboxService } from '../outbox/outbox.service.js';
import { WebhookEventsService } from '../webhooks/webhook-events.service.js';
import { RemindersRepository } from './reminders.repository.js';

const LOOKS_EVERY = SECOND / 2;
/** While there is no reminder at all, so many looks are left out, unless this process stores one. */
const IDLE_LOOKS = 20;
/** Each brings a whole todo into memory. */
const AT_ONCE = 200;

/** Turns each reminder into deliveries when its time has come, however long ago that was. */
@Injectable()
export class DueRemindersService implements OnModuleInit {
  private idle = 0;

  constructor(
    private readonly reminders: RemindersRepository,
    private readonly todos: TodoReader,
    private readonly notices: NoticesService,
    private readonly webhooks: WebhookEventsService,
    private readonly outbox: OutboxService,
    private readonly transactions: Transactions,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    this.schedule.every(LOOKS_EVERY, 'send reminders', async () => {
      if (this.idle-- > 0) return;
      // Before the look, so that one stored meanwhile has the last word.
      this.idle = IDLE_LOOKS;
      const next = await this.reminders.nextTime();
      if (next) this.idle = 0;
      if (next && next <= now())
        await this.transactions.inSteps((size) => this.fire(Math.min(size, AT_ONCE)), OUTBOX_JOB);
    });
  }

  /** Call it in the transaction that stores or moves one. */
  expectMore(): void {
    this.transactions.afterCommit(() => void (this.idle = 0));
  }

  private async fire(size: number): Promise<boolean> {
    const at = now();
    const due = await this.reminders.dueBy(at, size);
    const wanted = await this.reminders.stillWanted(idsOf(due));
    const todos = new Map(
      (await this.todos.findByIdsUnchecked(wanted.map(({ todoId }) => todoId))).map((todo) => [
        todo.id,
        todo,
      ]),
    );
    const open = wanted.flatMap(({ userId, todoId }) =>
      todos.has(todoId) ? { userId, todo: todos.get(todoId) as Todo } : [],
    );
    await this.outbox.add([
      ...(await this.notices.ofReminders(open)),
      ...(await this.webhooks.ofReminders(open)),
    ]);
    await this.reminders.markSent(idsOf(due), at);
    return due.length === size;
  }
}
