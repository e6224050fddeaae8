import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { type Page, pageOf, type PageQuery } from '../../common/http/paging.js';
import { Conflict, InvalidInput, NotFound } from '../../common/http/problem.js';
import { pushTo } from '../../common/text/grouping.js';
import type { Instant } from '../../common/time/instant.js';
import { Allowance } from '../../todos/outline/allowance.js';
import { DueChanged, SeriesContinued, TodosInspected } from '../../todos/todo.events.js';
import { TodosService } from '../../todos/todos.service.js';
import type { User } from '../../users/user.entity.js';
import { TimeZoneChanged } from '../../users/user.events.js';
import { DueRemindersService } from './due-reminders.service.js';
import { fireTimeOf } from './fire-time.js';
import type { Reminder } from './reminder.entity.js';
import { RemindersRepository } from './reminders.repository.js';

/** For one user on one todo. */
const MAX_REMINDERS = 20;

/** A reminder is its setter's own, so whoever can see a todo may set one. */
@Injectable()
export class RemindersService implements OnModuleInit {
  constructor(
    private readonly reminders: RemindersRepository,
    private readonly todos: TodosService,
    private readonly due: DueRemindersService,
    private readonly allowance: Allowance,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.events.on(DueChanged, async ({ id }) => this.retime(await this.reminders.relativeOn([id])));
    this.events.on(SeriesContinued, ({ nextIds }) => this.passOn(nextIds));
    this.events.on(TodosInspected, async (inspection) => {
      if (await this.reminders.anySetOn(inspection.ids)) inspection.touched = true;
    });
    this.events.on(TimeZoneChanged, ({ userId }) =>
      this.transactions.afterCommit(() => this.retimeAllOf(userId)),
    );
  }

  list(actor: User, todoId: number, query: PageQuery): Promise<Page<Reminder>> {
    return pageOf(query, async (range) => {
      await this.todos.get(actor, todoId);
      return this.reminders.onTodo(actor.id, todoId, range);
    });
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
      const fireAt = minutesBefore === null ? at : fireTimeOf(minutesBefore, due, actor.timeZone);
      this.due.expectMore();
      return this.reminders.insert({ userId: actor.id, todoId, at, minutesBefore, fireAt });
    }, actor);
  }

  remove(actor: User, id: number): Promise<void> {
    return this.transactions.run(async () => {
      if (!(await this.reminders.delete(actor.id, id))) throw new NotFound('reminder');
    }, actor);
  }

  private async passOn(nextIds: Map<number, number>): Promise<void> {
    const relative = await this.reminders.relativeOn([...nextIds.keys()]);
    if (relative.length === 0) return;
    this.allowance.spend(relative.length);
    await this.reminders.insertAll(
      relative.map(({ userId, todoId, minutesBefore }) => ({
        userId,
        todoId: nextIds.get(todoId),
        minutesBefore,
        inherited: true,
      })),
    );
    await this.retime(await this.reminders.relativeOn([...nextIds.values()]));
  }

  private async retime(reminders: Reminder[]): Promise<void> {
    const byTime = new Map<Instant | null, number[]>();
    for (const { id, minutesBefore, todo, user } of reminders) {
      pushTo(byTime, fireTimeOf(minutesBefore ?? 0, todo.due, user.timeZone), id);
    }
    for (const [fireAt, ids] of byTime) await this.reminders.setFireTime(ids, fireAt);
    if (reminders.length > 0) this.due.expectMore();
  }

  private retimeAllOf(userId: number): Promise<void> {
    let after = 0;
    return this.transactions.inSteps(
      async (limit) => {
        const reminders = await this.reminders.relativePendingOf(userId, { after, limit });
        await this.retime(reminders);
        this.transactions.afterCommit(() => void (after = reminders.at(-1)?.id ?? after));
        return reminders.length === limit;
      },
      { id: userId },
    );
  }
}
