import { Injectable } from '@nestjs/common';
import { DAY, fromNow } from '../../../common/time/instant.js';
import { TodoExtensions } from '../../../todos/extensions/todo-extensions.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import { User } from '../../../users/user.entity.js';
import { EntriesRepository, type Entry } from '../store/entries.repository.js';

/** A copy with this many subtasks is not merged with its original, which goes to the trash. */
export const MAX_COPY_SUBTASKS = 200;

/** Some clients move a todo by putting a copy into the other list, and then deleting the original. */
@Injectable()
export class MovedCopyFinder {
  constructor(
    private readonly entries: EntriesRepository,
    private readonly todos: TodoReader,
    private readonly extensions: TodoExtensions,
  ) {}

  /** The copy that this user made within the last day, unless deleting it would lose something. */
  async find(actor: User, original: Entry): Promise<Entry | undefined> {
    const copy = (await this.entries.findByUidForUpdate(actor, original.uid)).findLast(
      ({ id, deletedAt, createdBy, createdAt }) =>
        id > original.id && !deletedAt && createdBy === actor.id && createdAt > fromNow(-DAY),
    );
    return copy && (await this.canMerge(actor, copy.id)) ? copy : undefined;
  }

  private async canMerge(actor: User, copyId: number): Promise<boolean> {
    const todo = await this.todos.find(actor, copyId);
    if (!todo || todo.assigneeId || todo.nextId || Object.keys(todo.extra).length > 0) return false;
    if (await this.extensions.hasAdditions([copyId])) return false;
    return (await this.todos.findSubtasks(copyId, MAX_COPY_SUBTASKS)).length < MAX_COPY_SUBTASKS;
  }
}
