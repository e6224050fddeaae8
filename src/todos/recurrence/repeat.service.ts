import { Injectable } from '@nestjs/common';
import { getIds } from '../../common/database/ids.js';
import { isUnedited } from '../../common/database/versions.js';
import { now } from '../../common/time/instant.js';
import type { User } from '../../users/user.entity.js';
import { type NextValues, TodoExtensions } from '../extensions/todo-extensions.js';
import { SubtreeService } from '../outline/subtree.service.js';
import type { TodoRef } from '../outline/todo-ref.js';
import type { Todo } from '../todo.entity.js';
import { TodosRepository } from '../todos.repository.js';
import { PurgeService } from '../trash/purge.service.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { daysToNext, nextOccurrenceExcept, type Occurrence, shiftByDays } from './series.js';
import { type SeriesLink, SeriesRepository } from './series.repository.js';
import { SubtaskCopier } from './subtask-copier.js';

/**
 * Continues a series when its todo is completed, and undoes that when it is reopened. Both return the `nextId` to
 * store.
 */
@Injectable()
export class RepeatService {
  constructor(
    private readonly todos: TodosRepository,
    private readonly series: SeriesRepository,
    private readonly subtree: SubtreeService,
    private readonly purge: PurgeService,
    private readonly writer: TodoWriter,
    private readonly extensions: TodoExtensions,
  ) {}

  /** Creates the next occurrence with copies of the subtasks, unless an earlier completion has created it. */
  async tick(actor: User, todo: Todo): Promise<number | null> {
    const chain = todo.nextId ? await this.series.findChain(todo.nextId) : [];
    if (chain.some(({ deletedAt }) => !deletedAt)) {
      const reopened = (await this.findCompletedWith(todo)).filter(({ completed }) => !completed);
      await this.completeSubtasks(actor, todo, reopened);
      return todo.nextId;
    }
    const next = todo.recurrence
      ? await this.findNext(todo, todo.completedAt ?? now())
      : await this.extensions.findNextOccurrence(todo);
    if (!next) return todo.nextId;
    const nextId = await this.createNext(actor, todo, next);
    // If the one in the trash is restored, it must not go on as a second series.
    await this.writer.updateAll(actor.id, chain.slice(-1), { nextId });
    return nextId;
  }

  /**
   * Deletes the next occurrence if nobody has changed it, and reopens the subtasks that were completed with the
   * todo.
   */
  async untick(actor: User, todo: Todo): Promise<number | null> {
    if (!todo.nextId && !todo.recurrence) return null;
    const takenBack = todo.nextId !== null && (await this.deleteNextOccurrence(actor, todo.nextId));
    const closed = (await this.findCompletedWith(todo)).filter(({ completed }) => completed);
    // A recurring subtask stays completed while its own next occurrence exists.
    const goingOn = await this.series.findLiveIds(closed.flatMap(({ nextId }) => nextId ?? []));
    const reopened = closed.filter(({ nextId }) => !goingOn.includes(nextId ?? 0));
    await this.writer.updateAll(actor.id, reopened, { completed: false, completedAt: null });
    return takenBack ? null : todo.nextId;
  }

  /** The series' next date. `from` is when a rule that counts from completion restarts. */
  async findNext(todo: Todo, from: string): Promise<Occurrence | undefined> {
    if (!todo.recurrence) return undefined;
    const excluded = new Set(await this.extensions.findExcludedDays(todo.id));
    return nextOccurrenceExcept(excluded, todo, now(), from);
  }

  private async createNext(actor: User, todo: Todo, next: NextValues): Promise<number> {
    const levels = await this.subtree.getLevels(todo.id, 'live');
    const days = daysToNext(todo, next);
    const { id, version, ...fields } = todo;
    const start = shiftByDays(todo.start, days, todo.timeZone);
    const made = await this.writer.insert(actor.id, {
      ...fields,
      ...next,
      start,
      seriesDue: null,
      nextId: null,
      completed: false,
      copiedFrom: id,
    });

    const copyIds = new Map([[id, made.id]]);
    const copier = new SubtaskCopier(made, days);
    await this.subtree.copy(actor, levels, copyIds, (subtask) => copier.copy(subtask));
    await this.completeSubtasks(actor, todo, copier.open);
    for (const subtask of copier.recurring) {
      await this.writer.updateAll(actor.id, [subtask], { nextId: copyIds.get(subtask.id) });
    }
    return made.id;
  }

  private completeSubtasks(actor: User, { id }: Todo, subtasks: TodoRef[]): Promise<void> {
    return this.writer.updateAll(actor.id, subtasks, { completed: true, completedAt: now(), closedBy: id });
  }

  private async findCompletedWith({ id }: Todo): Promise<SeriesLink[]> {
    const subtasks = (await this.subtree.getLevels(id, 'live')).flat();
    return (await this.series.findLinks(getIds(subtasks))).filter(({ closedBy }) => closedBy === id);
  }

  private async deleteNextOccurrence(actor: User, nextId: number): Promise<boolean> {
    const next = await this.todos.find(actor, nextId, 'edit');
    if (!next || !isUnedited(next.version) || next.deletedAt) return false;
    const subtasks = await this.series.findLinks(
      getIds((await this.subtree.getLevels(nextId, 'all')).flat()),
    );
    if (!subtasks.every(({ version, copiedBySeries }) => isUnedited(version) && copiedBySeries)) return false;
    if (await this.extensions.hasAdditions([nextId, ...getIds(subtasks)])) return false;
    await this.purge.delete(actor.id, [next, ...subtasks]);
    return true;
  }
}
