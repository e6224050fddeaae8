import { Injectable } from '@nestjs/common';
import { DAY, fromNow, MINUTE } from '../../../common/time/instant.js';
import { TodoExtensions } from '../../../todos/extensions/todo-extensions.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import { User } from '../../../users/user.entity.js';
import { EntriesRepository, type Entry } from '../store/entries.repository.js';
import { ObjectsRepository } from '../store/objects.repository.js';
import type { ParsedObject } from '../vtodo/parsed-object.js';
import { ObjectReader, parseRendered } from './object-reader.js';

/** A copy with this many subtasks is not merged with its original, which goes to the trash. */
export const MAX_COPY_SUBTASKS = 200;

/** How long a client may take between the two halves of a move, if it keeps the UID and if it does not. */
const MOVE_TIME = { sameUid: DAY, newUid: 15 * MINUTE };

/**
 * Most clients move a todo by a DELETE in one list and a PUT in the other, in either order. This finds the todo of
 * the first request when the second arrives. Both must be the same user's, since a move takes the comments along.
 */
@Injectable()
export class MovedCopyFinder {
  constructor(
    private readonly entries: EntriesRepository,
    private readonly objects: ObjectsRepository,
    private readonly reader: ObjectReader,
    private readonly todos: TodoReader,
    private readonly extensions: TodoExtensions,
  ) {}

  /** Call it before the transaction, since it parses the todo's text. */
  async readFingerprint(actor: User, listId: number, name: string): Promise<string | null> {
    const stored = await this.reader.findByName(actor, listId, name);
    return stored ? (await parseRendered(stored, actor)).fingerprint : null;
  }

  /** For a DELETE: the copy that this user has just made, unless deleting it would lose something. */
  async findCopy(actor: User, original: Entry, fingerprint: string | null): Promise<Entry | undefined> {
    const isCopy = ({ id, deletedAt, createdBy, createdAt }: Entry, within: number): boolean =>
      id > original.id && !deletedAt && createdBy === actor.id && createdAt > fromNow(-within);
    const sameUid = await this.entries.findByUidForUpdate(actor, original.uid);
    const alike = await this.findAlikeElsewhere(actor, original.listId, fingerprint);
    const copy =
      sameUid.findLast((entry) => isCopy(entry, MOVE_TIME.sameUid)) ??
      pickOnly(alike.filter((entry) => isCopy(entry, MOVE_TIME.newUid)));
    return copy && (await this.canMerge(actor, copy.id)) ? copy : undefined;
  }

  /** For a PUT: the todo that this user's client has just deleted, or one with this UID in the list's own trash. */
  async findDeleted(
    actor: User,
    listId: number,
    { uid, fingerprint }: Pick<ParsedObject, 'uid' | 'fingerprint'>,
  ): Promise<Entry | undefined> {
    const trashed = (await this.entries.findByUidForUpdate(actor, uid))
      .filter(({ deletedAt }) => deletedAt)
      .sort((a, b) => String(b.deletedAt).localeCompare(String(a.deletedAt)));
    const moved = await this.objects.filterDeletedByClient(
      trashed.filter(
        ({ updatedBy, deletedAt }) =>
          updatedBy === actor.id && String(deletedAt) > fromNow(-MOVE_TIME.sameUid),
      ),
    );
    const sameUid = trashed.find((entry) => entry.listId === listId || moved.includes(entry));
    if (sameUid) return sameUid;
    const alike = await this.findAlikeElsewhere(actor, listId, fingerprint);
    return pickOnly(await this.objects.filterDeletedByClient(alike));
  }

  private async findAlikeElsewhere(
    actor: User,
    listId: number,
    fingerprint: string | null,
  ): Promise<Entry[]> {
    if (!fingerprint) return [];
    const alike = await this.entries.findByFingerprintForUpdate(
      actor,
      fingerprint,
      fromNow(-MOVE_TIME.newUid),
    );
    return alike.filter((entry) => entry.listId !== listId);
  }

  private async canMerge(actor: User, copyId: number): Promise<boolean> {
    const todo = await this.todos.find(actor, copyId);
    if (!todo || todo.assigneeId || todo.nextId || Object.keys(todo.extra).length > 0) return false;
    if (await this.extensions.hasAdditions([copyId])) return false;
    return (await this.todos.findSubtasks(copyId, MAX_COPY_SUBTASKS)).length < MAX_COPY_SUBTASKS;
  }
}

function pickOnly(entries: Entry[]): Entry | undefined {
  return entries.length === 1 ? entries[0] : undefined;
}
