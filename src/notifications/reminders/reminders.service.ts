import { Injectable } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { type Page, type PageQuery, paginate } from '../../common/http/paging.js';
import { Conflict, InvalidInput, NotFound } from '../../common/http/problem.js';
import { TodosService } from '../../todos/todos.service.js';
import type { User } from '../../users/user.entity.js';
import { DueRemindersService } from './due-reminders.service.js';
import { calculateFireTime } from './fire-time.js';
import type { Reminder } from './reminder.entity.js';
import { RemindersChanged } from './reminder.events.js';
import { RemindersRepository } from './reminders.repository.js';

/** For one user on one todo. */
const MAX_REMINDERS = 20;

/** A reminder is private to the user who set it, so anyone who can see a todo may set one. */
@Injectable()
export class RemindersService {
  constructor(
    private readonly reminders: RemindersRepository,
    private readonly todos: TodosService,
    private readonly due: DueRemindersService,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  list(actor: User, todoId: number, query: PageQuery): Promise<Page<Reminder>> {
    return paginate(query, async (range) => {
      await this.todos.get(actor, todoId);
      return this.reminders.findPage(actor.id, todoId, range);
    });
  }

  /** The actor's own reminders on todos that they are known to see. */
  findOwn(actor: User, todoIds: number[]): Promise<Reminder[]> {
    return this.reminders.findByTodos(actor.id, todoIds);
  }

  async create(
    actor: User,
    todoId: number,
    { at = null, minutesBefore = null }: Partial<Reminder>,
  ): Promise<Reminder> {
    if ((at === null) === (minutesBefore === null))
      throw InvalidInput.at('at', 'or minutesBefore must be given, and not both');
    return this.transactions.run(async () => {
      const { due } = await this.todos.get(actor, todoId);
      if (minutesBefore !== null && !due)
        throw InvalidInput.at('minutesBefore', 'needs a todo with a due date');
      if ((await this.reminders.count(actor.id, todoId)) >= MAX_REMINDERS) {
        throw new Conflict(
          'too_many_reminders',
          `You may have at most ${MAX_REMINDERS} reminders on a todo.`,
        );
      }
      const fireAt = minutesBefore === null ? at : calculateFireTime(minutesBefore, due, actor.timeZone);
      this.due.resumePolling();
      await this.events.publish(new RemindersChanged(actor.id, todoId));
      return this.reminders.insert({ userId: actor.id, todoId, at, minutesBefore, fireAt });
    }, actor);
  }

  remove(actor: User, id: number): Promise<void> {
    return this.transactions.run(async () => {
      const deleted = await this.reminders.delete(actor.id, id);
      if (!deleted) throw new NotFound('reminder');
      await this.events.publish(new RemindersChanged(actor.id, deleted.todoId));
    }, actor);
  }
}
