import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, LessThanOrEqual, MoreThan, Not, Repository } from 'typeorm';
import { insertMany } from '../../common/database/bulk-insert.js';
import { inIds } from '../../common/database/ids.js';
import { skipLocked } from '../../common/database/skip-locked.js';
import type { Range } from '../../common/http/paging.js';
import type { Instant } from '../../common/time/instant.js';
import { Member } from '../../lists/sharing/member.entity.js';
import { Reminder } from './reminder.entity.js';

const RELATIVE = { minutesBefore: Not(IsNull()) };
const WITH_DUE_AND_ZONE = {
  relations: { todo: true, user: true },
  select: {
    id: true,
    userId: true,
    todoId: true,
    minutesBefore: true,
    todo: { id: true, due: true },
    user: { id: true, timeZone: true },
  },
};

@Injectable()
export class RemindersRepository {
  constructor(@InjectRepository(Reminder) private readonly reminders: Repository<Reminder>) {}

  findPage(userId: number, todoId: number, { after, limit }: Range): Promise<Reminder[]> {
    return this.reminders.find({
      where: { userId, todoId, id: MoreThan(after) },
      order: { id: 'ASC' },
      take: limit,
    });
  }

  findByTodos(userId: number, todoIds: number[]): Promise<Reminder[]> {
    return this.reminders.find({ where: { userId, todoId: inIds(todoIds) }, order: { id: 'ASC' } });
  }

  count(userId: number, todoId: number): Promise<number> {
    return this.reminders.countBy({ userId, todoId });
  }

  /** Returns these todos' relative reminders, each with its todo's due date and its user's time zone. */
  findRelative(todoIds: number[]): Promise<Reminder[]> {
    return this.reminders.find({ ...WITH_DUE_AND_ZONE, where: { ...RELATIVE, todoId: inIds(todoIds) } });
  }

  /** The ids of the users who have relative reminders on these todos, and are still in their list. */
  async findMembersWithRelative(todoIds: number[]): Promise<number[]> {
    const rows = await this.reminders
      .createQueryBuilder('reminder')
      .select('reminder.userId', 'userId')
      .distinct()
      .innerJoin('reminder.todo', 'todo')
      .innerJoin(Member, 'member', 'member.listId = todo.listId AND member.userId = reminder.userId')
      .where({ ...RELATIVE, todoId: inIds(todoIds) })
      .getRawMany<{ userId: number }>();
    return rows.map(({ userId }) => userId);
  }

  findOldestRelative(userId: number, todoIds: number[], take: number): Promise<Reminder[]> {
    const where = { ...RELATIVE, userId, todoId: inIds(todoIds) };
    return this.reminders.find({ where, order: { id: 'ASC' }, take });
  }

  /** Like `findRelative`, for a page of one user's reminders that have not been sent yet. */
  findPendingRelative(userId: number, { after, limit }: Range): Promise<Reminder[]> {
    const where = { ...RELATIVE, userId, id: MoreThan(after), fireAt: Not(IsNull()) };
    return this.reminders.find({ ...WITH_DUE_AND_ZONE, where, order: { id: 'ASC' }, take: limit });
  }

  existsNotInherited(todoIds: number[]): Promise<boolean> {
    return this.reminders.existsBy({ todoId: inIds(todoIds), inherited: false });
  }

  async findNextFireTime(): Promise<Instant | undefined> {
    return (
      (await this.reminders.findOne({ where: { fireAt: MoreThan('') }, order: { fireAt: 'ASC' } }))?.fireAt ??
      undefined
    );
  }

  /** Locks those that it returns. One that a write such as an import is changing is left for a later call. */
  findDue(at: Instant, take: number): Promise<Reminder[]> {
    return this.reminders.find({
      where: { fireAt: LessThanOrEqual(at) },
      order: { fireAt: 'ASC' },
      take,
      ...skipLocked(this.reminders),
    });
  }

  /** Of these reminders, returns those whose todo is open, not in the trash, and in one of their user's lists. */
  findSendable(ids: number[]): Promise<Reminder[]> {
    return this.reminders
      .createQueryBuilder('reminder')
      .innerJoin('reminder.todo', 'todo', 'todo.deletedAt IS NULL AND NOT todo.completed')
      .innerJoin(Member, 'member', 'member.listId = todo.listId AND member.userId = reminder.userId')
      .where({ id: inIds(ids) })
      .getMany();
  }

  insert(reminder: Partial<Reminder>): Promise<Reminder> {
    return this.reminders.save(reminder);
  }

  async insertAll(reminders: Partial<Reminder>[]): Promise<void> {
    await insertMany(this.reminders, reminders);
  }

  async setFireTime(ids: number[], fireAt: Instant | null): Promise<void> {
    await this.reminders.update({ id: inIds(ids) }, { fireAt });
  }

  /** Returns the deleted reminder, if there was one. */
  async delete(userId: number, id: number): Promise<Reminder | null> {
    const [reminder = null] = await this.reminders.findBy({ userId, id });
    if (reminder) await this.reminders.delete({ id });
    return reminder;
  }
}
