import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../common/database/transactions.js';
import { Events } from '../common/events/events.js';
import { Forbidden, NotFound } from '../common/http/problem.js';
import { caseless } from '../common/text/folding.js';
import type { User } from '../users/user.entity.js';
import { UserCreated, UserDeleting } from '../users/user.events.js';
import type { List } from './list.entity.js';
import { ListChanged, ListDeleting, MemberLeft } from './list.events.js';
import { ListsRepository } from './lists.repository.js';

export function viewerOnly(): Forbidden {
  return new Forbidden('You may view this list, but not change it.');
}

@Injectable()
export class ListsService implements OnModuleInit {
  constructor(
    private readonly lists: ListsRepository,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.events.on(UserCreated, ({ userId }) => this.insert(userId, { name: 'Inbox', inbox: true }));
    this.events.on(UserDeleting, ({ userId }) => this.withdraw(userId));
  }

  list(actor: User): Promise<List[]> {
    return this.lists.visibleTo(actor.id);
  }

  async get(actor: User, id: number): Promise<List> {
    const [list] = await this.lists.visibleTo(actor.id, id);
    if (!list) throw new NotFound('list');
    return list;
  }

  async getOwned(actor: User, id: number): Promise<List> {
    const list = await this.get(actor, id);
    if (list.role !== 'owner') throw new Forbidden("Only the list's owner can do this.");
    return list;
  }

  /** Finds lists by name. The actor's own come first, so that a shared list cannot capture their todos. */
  async byName(actor: User): Promise<(name: string) => List | undefined> {
    const keyOf = (name: string): string =>
      caseless(name)
        .replace(/[\s_]+/g, ' ')
        .trim();
    const rank = ({ role, archived }: List): number => Number(role !== 'owner') * 2 + Number(archived);
    const editable = (await this.list(actor))
      .filter(({ role }) => role !== 'viewer')
      .sort((a, b) => rank(a) - rank(b));
    const lists = new Map(editable.reverse().map((list) => [keyOf(list.name), list]));
    return (name) => lists.get(keyOf(name));
  }

  async inboxId(userId: number): Promise<number> {
    const id = await this.lists.inboxId(userId);
    if (id === undefined) throw new NotFound('user');
    return id;
  }

  async assertCanEdit(actor: User, id: number): Promise<void> {
    const role = await this.lists.roleOf(actor.id, id);
    if (!role) throw new NotFound('list');
    if (role === 'viewer') throw viewerOnly();
  }

  async isMember(userId: number, id: number): Promise<boolean> {
    return (await this.lists.roleOf(userId, id)) !== undefined;
  }

  create(actor: User, draft: Partial<List>): Promise<List> {
    return this.transactions.run(async () => {
      // The account may have been deleted while this waited its turn.
      await this.inboxId(actor.id);
      return this.insert(actor.id, draft);
    });
  }

  update(actor: User, id: number, changes: Partial<List>): Promise<List> {
    return this.transactions.run(async () => {
      const list = await this.getOwned(actor, id);
      if (list.inbox && changes.archived) throw new Forbidden('The inbox cannot be archived.', 'inbox');
      const updated = { ...list, ...changes };
      await this.lists.update(list, updated);
      await this.events.publish(new ListChanged(id));
      return updated;
    });
  }

  remove(actor: User, id: number): Promise<void> {
    return this.transactions.run(async () => {
      if ((await this.getOwned(actor, id)).inbox)
        throw new Forbidden('The inbox cannot be deleted.', 'inbox');
      await this.events.publish(new ListDeleting(id, actor.id));
      await this.lists.delete(id);
    });
  }

  private async insert(ownerId: number, draft: Partial<List>): Promise<List> {
    const list = await this.lists.insert({ ...draft, ownerId });
    await this.lists.setMember(list.id, ownerId, 'owner');
    await this.events.publish(new ListChanged(list.id));
    return { ...list, role: 'owner' };
  }

  /** The foreign keys delete a user's rows. This tells the other features first. */
  private async withdraw(userId: number): Promise<void> {
    for (const { id, role, inbox } of await this.lists.visibleTo(userId)) {
      if (inbox) continue;
      await this.events.publish(
        role === 'owner' ? new ListDeleting(id, userId) : new MemberLeft(id, userId, userId),
      );
    }
  }
}
