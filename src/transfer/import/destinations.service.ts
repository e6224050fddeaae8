import { Injectable } from '@nestjs/common';
import type { List } from '../../lists/list.entity.js';
import { ListsService } from '../../lists/lists.service.js';
import { createListFinder } from '../../lists/naming/list-finder.js';
import type { User } from '../../users/user.entity.js';
import type { Draft, Drafts } from './drafts.js';

/** Finds or makes the list for each imported todo. */
@Injectable()
export class DestinationsService {
  constructor(private readonly lists: ListsService) {}

  /** `listId` is for the todos that name no list, and by default the inbox. */
  async assign(actor: User, lists: Drafts['lists'], drafts: Draft[], listId?: number): Promise<void> {
    const fallback = listId ?? (await this.lists.getInboxId(actor.id));
    const matches = await this.lists.findForUpdate(
      async () => matchLists(lists, await this.lists.list(actor)),
      (found) => found.flatMap((list) => list?.id ?? []),
    );
    const used = new Set(drafts.map(({ list }) => list));

    for (const [index, { list, described }] of lists.entries()) {
      const { id, inbox, ...fields } = list;
      const found = matches[index];
      if (inbox) {
        list.id = fallback;
        if (found && isUntouched(found))
          await this.lists.update(actor, found.id, { ...fields, archived: false });
      } else if (found) {
        list.id = found.id;
      } else if (described || used.has(list)) {
        list.id = (await this.lists.create(actor, fields)).id;
      }
    }
    for (const draft of drafts) draft.todo.listId = findListId(draft) ?? fallback;
  }
}

/** For each of the file's lists, the stored list that it stands for, if any. */
function matchLists(lists: Drafts['lists'], existing: List[]): (List | undefined)[] {
  const byName = createListFinder(existing);
  const unclaimed = existing.filter(({ role }) => role === 'owner');
  return lists.map(({ list, described }) => (described ? claim(unclaimed, list) : byName(list.name ?? '')));
}

/** Takes the user's matching list out of `own`, since two described lists may have one name. */
function claim(own: List[], { inbox = false, name }: Partial<List>): List | undefined {
  const index = own.findIndex((list) => list.inbox === inbox && (inbox || list.name === name));
  return index < 0 ? undefined : own.splice(index, 1)[0];
}

function isUntouched({ name, color }: List): boolean {
  return name === 'Inbox' && !color;
}

function findListId({ todo, parent, list }: Draft): number | undefined {
  return todo.listId ?? (parent ? findListId(parent) : list?.id);
}
