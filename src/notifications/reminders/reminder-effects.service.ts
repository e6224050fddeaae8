import { Injectable, type OnModuleInit } from '@nestjs/common';
import { getIds } from '../../common/database/ids.js';
import { Transactions } from '../../common/database/transactions.js';
import { fieldChanged, latestRow } from '../../common/events/entities-changed.js';
import { Events } from '../../common/events/events.js';
import { pushTo } from '../../common/text/grouping.js';
import type { Instant } from '../../common/time/instant.js';
import { withPauses } from '../../common/time/pauses.js';
import { type TodoExtension, TodoExtensions } from '../../todos/extensions/todo-extensions.js';
import { MAX_AFFECTED_ROWS, WriteBudget } from '../../todos/outline/write-budget.js';
import { TodosChanged } from '../../todos/todo.events.js';
import { TimeZoneChanged } from '../../users/user.events.js';
import { DueRemindersService } from './due-reminders.service.js';
import { calculateFireTime } from './fire-time.js';
import type { Reminder } from './reminder.entity.js';
import { RemindersRepository } from './reminders.repository.js';

/** Reschedules reminders when a due date or a time zone changes, and copies them to a series' next occurrence. */
@Injectable()
export class ReminderEffectsService implements TodoExtension, OnModuleInit {
  constructor(
    private readonly reminders: RemindersRepository,
    private readonly due: DueRemindersService,
    private readonly budget: WriteBudget,
    private readonly extensions: TodoExtensions,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.extensions.register(this);
    this.events.on(TodosChanged, (event) => this.onTodosChanged(event));
    this.events.on(TimeZoneChanged, ({ userId }) =>
      this.transactions.afterCommit(() => this.rescheduleForUser(userId)),
    );
  }

  hasAdditions(todoIds: number[]): Promise<boolean> {
    return this.reminders.existsNotInherited(todoIds);
  }

  private async onTodosChanged({ actorId, changes, nextOccurrences }: TodosChanged): Promise<void> {
    const redated = changes.filter((change) => fieldChanged(change, 'due')).map(latestRow);
    if (redated.length > 0) await this.reschedule(await this.reminders.findRelative(getIds(redated)));
    if (nextOccurrences.size > 0) await this.copyToNextOccurrences(actorId, nextOccurrences);
  }

  /**
   * Only the actor's own reminders count towards their limit, or a viewer could keep them from completing a todo.
   * Each other member has a limit of the same size, past which their newest reminders are not copied.
   */
  private async copyToNextOccurrences(actorId: number, nextIds: Map<number, number>): Promise<void> {
    const todoIds = [...nextIds.keys()];
    const userIds = await this.reminders.findMembersWithRelative(todoIds);
    const copied = this.transactions.local(ReminderEffectsService, () => new Map<number, number>());
    for (const userId of userIds) {
      const allowed = MAX_AFFECTED_ROWS - (copied.get(userId) ?? 0);
      const found = await this.reminders.findOldestRelative(userId, todoIds, allowed + 1);
      if (userId === actorId) this.budget.spend(found.length);
      const originals = found.slice(0, allowed);
      copied.set(userId, (copied.get(userId) ?? 0) + originals.length);
      await this.reminders.insertAll(
        originals.map(({ todoId, minutesBefore }) => ({
          userId,
          todoId: nextIds.get(todoId),
          minutesBefore,
          inherited: true,
        })),
      );
    }
    if (userIds.length > 0) await this.reschedule(await this.reminders.findRelative([...nextIds.values()]));
  }

  private async reschedule(reminders: Reminder[]): Promise<void> {
    const byTime = new Map<Instant | null, number[]>();
    for await (const { id, minutesBefore, todo, user } of withPauses(reminders)) {
      pushTo(byTime, calculateFireTime(minutesBefore ?? 0, todo.due, user.timeZone), id);
    }
    for (const [fireAt, ids] of byTime) await this.reminders.setFireTime(ids, fireAt);
    if (reminders.length > 0) this.due.resumePolling();
  }

  private rescheduleForUser(userId: number): Promise<void> {
    let after = 0;
    return this.transactions.inSteps(
      async (limit) => {
        const reminders = await this.reminders.findPendingRelative(userId, { after, limit });
        await this.reschedule(reminders);
        this.transactions.afterCommit(() => void (after = reminders.at(-1)?.id ?? after));
        return reminders.length === limit;
      },
      { id: userId },
    );
  }
}
