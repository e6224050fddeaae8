import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Transactions } from '../../../common/database/transactions.js';
import { ListsService } from '../../../lists/lists.service.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { TodosService } from '../../../todos/todos.service.js';
import { TrashService } from '../../../todos/trash/trash.service.js';
import type { User } from '../../../users/user.entity.js';
import type { Calendar } from '../calendars/calendars.service.js';
import { Unmet } from '../http/refusal.js';
import { EntriesRepository, type Entry } from '../store/entries.repository.js';
import type { Identity } from '../store/identity.js';
import { NamingService } from '../store/naming.service.js';
import { NestingService } from '../store/nesting.service.js';
import { parseCalendar } from '../vtodo/parts.js';
import { type Said, saidIn } from '../vtodo/said.js';
import { href } from '../xml/markup.js';
import { assertConditions, type Conditions } from './conditions.js';
import { EditingService } from './editing.service.js';
import { TwinsService } from './twins.service.js';
import { ViewsService, type WholeView } from './views.service.js';

/** PUT: finds the todo that a client's text is about, which need not have that name yet. */
@Injectable()
export class WritingService {
  constructor(
    private readonly lists: ListsService,
    private readonly todos: TodosService,
    private readonly trash: TrashService,
    private readonly entries: EntriesRepository,
    private readonly naming: NamingService,
    private readonly nesting: NestingService,
    private readonly views: ViewsService,
    private readonly editing: EditingService,
    private readonly twins: TwinsService,
    private readonly transactions: Transactions,
  ) {}

  /** Says whether the name is new. */
  async put(
    actor: User,
    { list, href }: Calendar,
    name: string,
    said: Said,
    conditions: Conditions,
  ): Promise<boolean> {
    // Read before the transaction, so that parsing holds up no other write.
    const seen = await this.views.named(actor, list.id, name);
    const served = seen && (await servedIn(seen, actor));
    const text = said.calendar.toString();

    return this.transactions.run(async () => {
      await this.lists.assertCanEdit(actor, list.id);
      const [entry] = await this.entries.inList(list.id, 'name', [name]);
      assertConditions(conditions, entry ? await this.naming.tagsOf(entry) : []);
      const [holder] = entry ? [entry] : await this.entries.inList(list.id, 'uid', [said.uid]);
      if (holder && (holder.name !== name || holder.uid !== said.uid)) throw uidConflict(href, holder);
      if (!entry) {
        await this.add(actor, list.id, name, said);
        return true;
      }
      const isSeen = served && seen.id === entry.id && seen.version === entry.version;
      if (!isSeen) await this.rewrite(actor, entry, said);
      else if (text !== seen.content.text) await this.editing.edit(actor, seen.content.todo, served, said);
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
    await this.nesting.place(actor, moved, parentUid);
    await this.nesting.gather(actor, listId, [identity.uid]);
    return (await this.entries.withIds([entry.id]))[0] as Entry;
  }

  async rewrite(actor: User, entry: Entry, said: Said): Promise<Todo> {
    const view = (await this.views.of(actor, entry)) as WholeView;
    return this.editing.edit(actor, view.content.todo, await servedIn(view, actor), said);
  }

  private async add(actor: User, listId: number, name: string, said: Said): Promise<void> {
    const earlier =
      (await this.restored(actor, said.uid)) ?? (await this.twins.awaiting(listId, said.fields));
    if (!earlier) return this.editing.create(actor, listId, name, said);
    await this.rewrite(
      actor,
      await this.bring(actor, earlier, listId, { name, uid: said.uid }, said.parentUid),
      said,
    );
  }

  /** Most clients move a todo by deleting it, and putting it into the other list. */
  private async restored(actor: User, uid: string): Promise<Entry | undefined> {
    const known = await this.transactions.inLockedLists(() => this.entries.editable(actor, uid));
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

export async function servedIn({ content }: WholeView, { timeZone }: User): Promise<Said> {
  return saidIn(await parseCalendar(content.text), timeZone);
}

export function uidConflict(calendarHref: string, { name }: Entry): Unmet {
  const detail = 'A UID is unique in its list, and a todo keeps the one that it has.';
  return new Unmet('c:no-uid-conflict', detail, 409, href(calendarHref + encodeURIComponent(name)));
}
