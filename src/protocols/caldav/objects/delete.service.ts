import { Injectable } from '@nestjs/common';
import { Transactions } from '../../../common/database/transactions.js';
import { NotFound, Problem } from '../../../common/http/problem.js';
import { DAY, fromNow } from '../../../common/time/instant.js';
import { ListsService } from '../../../lists/lists.service.js';
import { TodoExtensions } from '../../../todos/extensions/todo-extensions.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import { TodosService } from '../../../todos/todos.service.js';
import { PurgeService } from '../../../todos/trash/purge.service.js';
import { TrashService } from '../../../todos/trash/trash.service.js';
import type { User } from '../../../users/user.entity.js';
import type { Calendar } from '../calendars/calendars.service.js';
import { preconditionFailedError } from '../http/dav-errors.js';
import { EntriesRepository, type Entry } from '../store/entries.repository.js';
import { NamingService } from '../store/naming.service.js';
import { NestingService } from '../store/nesting.service.js';
import { assertConditions, type Conditions } from './conditions.js';
import { ObjectReader, type RenderedObject } from './object-reader.js';
import { PutService, servedIn, uidConflict } from './put.service.js';

/** A copy with more subtasks than this stays, and its original goes to the trash. */
const MAX_REGATHERED = 200;

export interface MoveTarget {
  calendar: Calendar;
  name: string;
  overwrites: boolean;
}

/** DELETE and MOVE. Each acts on one todo, and leaves its subtasks to wait for it. */
@Injectable()
export class DeleteService {
  constructor(
    private readonly lists: ListsService,
    private readonly todos: TodosService,
    private readonly trash: TrashService,
    private readonly purge: PurgeService,
    private readonly todoReader: TodoReader,
    private readonly entries: EntriesRepository,
    private readonly naming: NamingService,
    private readonly nesting: NestingService,
    private readonly views: ObjectReader,
    private readonly writing: PutService,
    private readonly transactions: Transactions,
    private readonly extensions: TodoExtensions,
  ) {}

  remove(actor: User, { list }: Calendar, name: string, conditions: Conditions): Promise<void> {
    return this.transactions.inSteps(async (size) => {
      const entry = await this.editable(actor, list.id, name, conditions);
      if (await this.nesting.detachSubtasks(actor, entry, size)) return true;
      const copy = await this.copyOf(actor, entry);
      await (copy ? this.replace(actor, copy, entry) : this.trash.trash(actor, entry.id));
      return false;
    }, actor);
  }

  /** Says whether the name is new. */
  async move(
    actor: User,
    { list }: Calendar,
    name: string,
    to: MoveTarget,
    conditions: Conditions,
  ): Promise<boolean> {
    const listId = to.calendar.list.id;
    let isNew = true;
    await this.transactions.inSteps(async (size) => {
      const entry = await this.editable(actor, list.id, name, conditions);
      const displaced = await this.displacedBy(actor, entry, to);
      if (listId !== list.id && (await this.nesting.detachSubtasks(actor, entry, size))) return true;
      if (displaced && (await this.nesting.detachSubtasks(actor, displaced, size))) return true;
      if (displaced) await this.trash.trash(actor, displaced.id);
      const [parent] = await this.entries.withIds(entry.parentId ? [entry.parentId] : []);
      const moved = await this.writing.bring(
        actor,
        entry,
        listId,
        { name: to.name, uid: entry.uid },
        parent?.uid ?? entry.awaited,
      );
      // Apple's clients go on with the ETag that they had.
      await this.naming.keepAccepting(await this.naming.findAccepted(entry), moved);
      isNew = !displaced;
      return false;
    }, actor);
    return isNew;
  }

  private async editable(actor: User, listId: number, name: string, conditions: Conditions): Promise<Entry> {
    await this.lists.assertCanEdit(actor, listId);
    const [entry] = await this.entries.inList(listId, 'name', [name]);
    if (!entry) throw new NotFound('todo');
    assertConditions(conditions, await this.naming.findAccepted(entry));
    return entry;
  }

  private async displacedBy(
    actor: User,
    entry: Entry,
    { calendar, name, overwrites }: MoveTarget,
  ): Promise<Entry | undefined> {
    await this.lists.assertCanEdit(actor, calendar.list.id);
    const [displaced] = await this.entries.inList(calendar.list.id, 'name', [name]);
    if (displaced?.id === entry.id) throw new Problem(403, 'same_place', 'It is there already.');
    if (displaced && !overwrites)
      throw preconditionFailedError('The destination exists, and Overwrite is F.');
    const [holder] = await this.entries.inList(calendar.list.id, 'uid', [entry.uid]);
    if (holder && holder.id !== entry.id && holder.id !== displaced?.id)
      throw uidConflict(calendar.href, holder);
    return displaced;
  }

  /** What this user put into another list, as the first half of a move. Not one that has come to hold more than its text. */
  private async copyOf(actor: User, original: Entry): Promise<Entry | undefined> {
    const known = await this.entries.findByUidForUpdate(actor, original.uid);
    const copy = known.findLast(
      ({ id, deletedAt, createdBy, createdAt }) =>
        id > original.id && !deletedAt && createdBy === actor.id && createdAt > fromNow(-DAY),
    );
    if (!copy) return undefined;
    if (await this.extensions.hasAdditions([copy.id])) return undefined;
    const { assigneeId, nextId, extra } = await this.todos.get(actor, copy.id);
    const subtasks = await this.todoReader.findSubtasks(copy.id, MAX_REGATHERED);
    const holdsMore = Boolean(assigneeId ?? nextId) || Object.keys(extra).length > 0;
    return holdsMore || subtasks.length === MAX_REGATHERED ? undefined : copy;
  }

  /** The original takes the copy's place and text, and so keeps its id and comments. */
  private async replace(actor: User, copy: Entry, original: Entry): Promise<void> {
    const said = await servedIn((await this.views.read(actor, copy)) as RenderedObject, actor);
    const tags = await this.naming.findAccepted(copy);
    await this.nesting.detachSubtasks(actor, copy, MAX_REGATHERED);
    await this.purge.delete(actor.id, [copy]);
    const moved = await this.writing.bring(actor, original, copy.listId, copy, said.parentUid);
    await this.naming.keepAccepting(tags, await this.writing.rewrite(actor, moved, said));
  }
}
