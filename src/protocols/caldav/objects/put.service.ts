import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Transactions } from '../../../common/database/transactions.js';
import { ListsService } from '../../../lists/lists.service.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { TodosService } from '../../../todos/todos.service.js';
import { TrashService } from '../../../todos/trash/trash.service.js';
import type { User } from '../../../users/user.entity.js';
import type { Calendar } from '../calendars/calendars.service.js';
import { DavPreconditionError } from '../http/dav-errors.js';
import { EntriesRepository, type Entry } from '../store/entries.repository.js';
import type { Identity } from '../store/identity.js';
import { NamingService } from '../store/naming.service.js';
import { NestingService } from '../store/nesting.service.js';
import { parseCalendar } from '../vtodo/parts.js';
import { type ParsedObject, saidIn } from '../vtodo/said.js';
import { href } from '../xml/markup.js';
import { assertConditions, type Conditions } from './conditions.js';
import { DuplicateOccurrenceService } from './duplicate-occurrence.service.js';
import { ObjectReader, type RenderedObject } from './object-reader.js';
import { ObjectWriter } from './object-writer.js';

/** PUT: finds the todo that a client's text is about, which need not have that name yet. */
@Injectable()
export class PutService {
  constructor(
    private readonly lists: ListsService,
    private readonly todos: TodosService,
    private readonly trash: TrashService,
    private readonly entries: EntriesRepository,
    private readonly naming: NamingService,
    private readonly nesting: NestingService,
    private readonly views: ObjectReader,
    private readonly editing: ObjectWriter,
    private readonly twins: DuplicateOccurrenceService,
    private readonly transactions: Transactions,
  ) {}

  /** Says whether the name is new. */
  async put(
    actor: User,
    { list, href }: Calendar,
    name: string,
    sent: ParsedObject,
    conditions: Conditions,
  ): Promise<boolean> {
    // Read before the transaction, so that parsing holds up no other write.
    const seen = await this.views.findByName(actor, list.id, name);
    const served = seen && (await servedIn(seen, actor));
    const text = sent.calendar.toString();

    return this.transactions.run(async () => {
      await this.lists.assertCanEdit(actor, list.id);
      const [entry] = await this.entries.inList(list.id, 'name', [name]);
      assertConditions(conditions, entry ? await this.naming.findAccepted(entry) : []);
      const [holder] = entry ? [entry] : await this.entries.inList(list.id, 'uid', [sent.uid]);
      if (holder && (holder.name !== name || holder.uid !== sent.uid)) throw uidConflict(href, holder);
      if (!entry) {
        await this.add(actor, list.id, name, sent);
        return true;
      }
      const isSeen = served && seen.id === entry.id && seen.version === entry.version;
      if (!isSeen) await this.rewrite(actor, entry, sent);
      else if (text !== seen.content.text) await this.editing.update(actor, seen.content.todo, served, sent);
      return false;
    }, actor);
  }

  /** Moves a todo into a list under a new name, without its subtasks or its parent. */
  async bring(
    actor: User,
    entry: Entry,
    listId: number,
    identity: Identity,
    parentUid: string | null,
  ): Promise<Entry> {
    await this.naming.rename(actor, entry, identity);
    const moved = await this.todos.update(actor, entry.id, { listId });
    await this.nesting.setParent(actor, moved, parentUid);
    await this.nesting.gather(actor, listId, [identity.uid]);
    return (await this.entries.withIds([entry.id]))[0] as Entry;
  }

  async rewrite(actor: User, entry: Entry, sent: ParsedObject): Promise<Todo> {
    const view = (await this.views.read(actor, entry)) as RenderedObject;
    return this.editing.update(actor, view.content.todo, await servedIn(view, actor), sent);
  }

  private async add(actor: User, listId: number, name: string, sent: ParsedObject): Promise<void> {
    const earlier =
      (await this.restored(actor, sent.uid)) ?? (await this.twins.findCreatedByServer(listId, sent.fields));
    if (!earlier) return this.editing.create(actor, listId, name, sent);
    await this.rewrite(
      actor,
      await this.bring(actor, earlier, listId, { name, uid: sent.uid }, sent.parentUid),
      sent,
    );
  }

  /** Most clients move a todo by deleting it, and putting it into the other list. */
  private async restored(actor: User, uid: string): Promise<Entry | undefined> {
    const known = await this.entries.findByUidForUpdate(actor, uid);
    const [latest] = known
      .filter(({ deletedAt }) => deletedAt)
      .sort((a, b) => String(b.deletedAt).localeCompare(String(a.deletedAt)));
    if (!latest) return undefined;
    // Under another UID for now, or the subtasks that wait for it in its old list would join it, and be moved along.
    await this.naming.rename(actor, latest, { name: latest.name, uid: randomUUID() });
    await this.trash.restore(actor, latest.id);
    return (await this.entries.withIds([latest.id]))[0];
  }
}

export async function servedIn({ content }: RenderedObject, { timeZone }: User): Promise<ParsedObject> {
  return saidIn(await parseCalendar(content.text), timeZone);
}

export function uidConflict(calendarHref: string, { name }: Entry): DavPreconditionError {
  const detail = 'A UID is unique in its list, and a todo keeps the one that it has.';
  return new DavPreconditionError(
    'c:no-uid-conflict',
    detail,
    409,
    href(calendarHref + encodeURIComponent(name)),
  );
}
