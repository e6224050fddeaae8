import { Injectable, type OnModuleInit } from '@nestjs/common';
import { getIds } from '../../common/database/ids.js';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { Schedule } from '../../common/events/schedule.js';
import { now, SECOND } from '../../common/time/instant.js';
import { TodoReader } from '../../todos/querying/todo-reader.service.js';
import { RemindersDue } from './reminder.events.js';
import { RemindersRepository } from './reminders.repository.js';

const REMINDERS_JOB = { job: 'reminders' };
const POLL_INTERVAL = SECOND / 2;
/** While no reminder is waiting, this many polls are skipped. Storing one in this process ends the pause. */
const IDLE_POLLS = 20;
/** Each reminder in a batch loads a whole todo into memory. */
const MAX_BATCH_SIZE = 200;

/** Polls for reminders whose time has come, however long ago, and publishes RemindersDue for them. */
@Injectable()
export class DueRemindersService implements OnModuleInit {
  private pollsToSkip = 0;

  constructor(
    private readonly reminders: RemindersRepository,
    private readonly todos: TodoReader,
    private readonly transactions: Transactions,
    private readonly events: Events,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    this.schedule.every(POLL_INTERVAL, 'send reminders', async () => {
      if (this.pollsToSkip-- > 0) return;
      // Set this before the query, so that a reminder stored during the query still resets it.
      this.pollsToSkip = IDLE_POLLS;
      const next = await this.reminders.findNextFireTime();
      if (next) this.pollsToSkip = 0;
      if (next && next <= now())
        await this.transactions.inSteps((size) => this.fire(Math.min(size, MAX_BATCH_SIZE)), REMINDERS_JOB);
    });
  }

  /** Call it in the transaction that stores or reschedules a reminder. */
  resumePolling(): void {
    this.transactions.afterCommit(() => void (this.pollsToSkip = 0));
  }

  private async fire(size: number): Promise<boolean> {
    const due = await this.reminders.findDue(now(), size);
    const sendable = await this.reminders.findSendable(getIds(due));
    const todos = await this.todos.findByIdsUnchecked(sendable.map(({ todoId }) => todoId));
    const todosById = new Map(todos.map((todo) => [todo.id, todo]));
    const reminders = sendable.flatMap(({ userId, todoId }) => {
      const todo = todosById.get(todoId);
      return todo ? { userId, todo } : [];
    });
    await this.events.publish(new RemindersDue(reminders));
    await this.reminders.setFireTime(getIds(due), null);
    return due.length === size;
  }
}
