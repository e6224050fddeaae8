import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { TodosService } from '../../../todos/todos.service.js';
import { TrashService } from '../../../todos/trash/trash.service.js';
import { User } from '../../../users/user.entity.js';
import { EntriesRepository, type Entry } from '../store/entries.repository.js';
import type { Identity } from '../store/identity.js';
import { NamingService } from '../store/naming.service.js';
import { NestingService } from '../store/nesting.service.js';
import { ObjectsRepository } from '../store/objects.repository.js';

/** Brings an existing todo to another list or name, so that it keeps its id and comments. Call it in a transaction. */
@Injectable()
export class ObjectMover {
  constructor(
    private readonly todos: TodosService,
    private readonly trash: TrashService,
    private readonly entries: EntriesRepository,
    private readonly objects: ObjectsRepository,
    private readonly naming: NamingService,
    private readonly nesting: NestingService,
  ) {}

  /** Moves a todo that has no subtasks. In the new list it is joined to its parent, and to subtasks that wait for it. */
  async move(
    actor: User,
    entry: Entry,
    listId: number,
    identity: Identity,
    parentUid: string | null,
  ): Promise<Entry> {
    await this.naming.rename(actor, entry, identity);
    const moved = await this.todos.update(actor, entry.id, { listId });
    await this.nesting.setParent(actor, moved, parentUid);
    await this.nesting.attachWaitingSubtasks(actor, listId, [identity.uid]);
    return (await this.entries.findByIds([entry.id]))[0] as Entry;
  }

  /** Moves a todo whose text stays the same. Its old ETag stays valid, since Apple's clients go on using it. */
  async moveUnchanged(actor: User, entry: Entry, listId: number, name: string): Promise<void> {
    const [parent] = await this.entries.findByIds(entry.parentId ? [entry.parentId] : []);
    const moved = await this.move(
      actor,
      entry,
      listId,
      { name, uid: entry.uid },
      parent?.uid ?? entry.awaitedParentUid,
    );
    await this.naming.keepEtagsValid(await this.naming.findValidEtags(entry), moved);
  }

  /** Puts a todo into the trash, and notes that a client did so, which may be the first half of a move. */
  async delete(actor: User, entry: Entry, fingerprint: string | null): Promise<void> {
    const { version } = await this.trash.trash(actor, entry.id);
    await this.objects.set(entry.id, { fingerprint, deletedVersion: version });
  }

  /** Takes a todo out of the trash. The caller must `move` it next. */
  async restore(actor: User, entry: Entry): Promise<Entry> {
    // With its own UID, the subtasks that wait in its old list would join it, and then be moved along with it.
    await this.naming.rename(actor, entry, { name: entry.name, uid: randomUUID() });
    await this.trash.restore(actor, entry.id);
    return (await this.entries.findByIds([entry.id]))[0] as Entry;
  }
}
