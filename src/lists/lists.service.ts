import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../common/database/transactions.js';
import { Events } from '../common/events/events.js';
import { type Page, type PageQuery, paginate, readAll } from '../common/http/paging.js';
import { assertVersion, type ExpectedVersions } from '../common/http/preconditions.js';
import { Forbidden, NotFound } from '../common/http/problem.js';
import type { User } from '../users/user.entity.js';
import { UserCreated } from '../users/user.events.js';
import { AccessRepository } from './access/access.repository.js';
import { type Action, assertMay, may } from './access/permissions.js';
import type { List } from './list.entity.js';
import { ListDeleting, ListEmptying, ListsChanged } from './list.events.js';
import { ListsRepository } from './lists.repository.js';

@Injectable()
export class ListsService implements OnModuleInit {
  constructor(
    private readonly lists: ListsRepository,
    private readonly access: AccessRepository,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.events.on(UserCreated, ({ userId }) => this.insert(userId, { name: 'Inbox', inbox: true }));
  }

  page(actor: User, query: PageQuery): Promise<Page<List>> {
    return paginate(query, (range) => this.lists.findPage(actor.id, range));
  }

  async list(actor: User): Promise<List[]> {
    return readAll(await this.page(actor, {}));
  }

  /** Those of them that the actor can see. */
  findByIds(actor: User, ids: number[]): Promise<List[]> {
    return this.lists.findByIds(actor.id, ids);
  }

  /** Returns a check that rejects once the actor has lost any of these lists: by default, of all they now have. */
  async createAccessCheck(actor: User, ids?: number[]): Promise<() => Promise<void>> {
    const held = [...new Set(ids ?? (await this.lists.findIds(actor.id)))];
    return async () => {
      if ((await this.lists.countAmong(actor.id, held)) < held.length) throw new NotFound('list');
    };
  }

  /** A list in which the actor may do this. In a transaction, it is locked first. */
  async get(actor: User, id: number, action: Action = 'read'): Promise<List> {
    const list = await this.lists.findForUpdate(actor.id, id);
    if (!list) throw new NotFound('list');
    assertMay(list.role, action);
    return list;
  }

  /** Calls `find`, and in a transaction keeps the lists that it names from changing. It may be called more than once. */
  findForUpdate<T>(find: () => Promise<T>, getListIds: (found: T) => number[]): Promise<T> {
    return this.lists.findAndLock(find, getListIds);
  }

  async getInboxId(userId: number): Promise<number> {
    const id = await this.access.findInboxId(userId);
    if (id === undefined) throw new NotFound('user');
    return id;
  }

  async assertCanEdit(actor: User, id: number): Promise<void> {
    assertMay(await this.access.findRoleForUpdate(actor.id, id), 'edit');
  }

  async allows(actor: User, id: number, action: Action): Promise<boolean> {
    const role = await this.access.findRoleForUpdate(actor.id, id);
    return role !== undefined && may(role, action);
  }

  async isMember(userId: number, id: number): Promise<boolean> {
    return (await this.access.findRole(userId, id)) !== undefined;
  }

  create(actor: User, draft: Partial<List>): Promise<List> {
    return this.transactions.run(async () => {
      // The account may have been deleted while this waited its turn.
      await this.getInboxId(actor.id);
      return this.insert(actor.id, draft);
    }, actor);
  }

  update(actor: User, id: number, changes: Partial<List>, expected?: ExpectedVersions): Promise<List> {
    return this.transactions.run(async () => {
      const list = await this.get(actor, id, 'manage');
      if (list.inbox && changes.archived) throw new Forbidden('The inbox cannot be archived.', 'inbox');
      assertVersion(list, expected);
      const stamped = { ...changes, version: list.version + 1 };
      await this.lists.update(id, stamped);
      const after = { ...list, ...stamped };
      await this.events.publish(new ListsChanged(actor.id, [{ before: list, after }]));
      return after;
    }, actor);
  }

  /** Its todos go first, in steps. If that is interrupted the list is still there, and can be deleted again. */
  async remove(actor: User, id: number, expected?: ExpectedVersions): Promise<void> {
    const getRemovable = async (): Promise<List> => {
      const list = await this.get(actor, id, 'manage');
      if (list.inbox) throw new Forbidden('The inbox cannot be deleted.', 'inbox');
      return list;
    };
    await getRemovable();
    // Checks If-Match before any todo is moved. The new version makes a concurrent conditional write fail.
    if (expected) await this.update(actor, id, {}, expected);
    await this.events.publish(new ListEmptying(id, actor));
    await this.transactions.run(async () => {
      await this.publishDeletion(await getRemovable());
      await this.lists.delete(id);
    }, actor);
  }

  /** Tells the other features of a list that this transaction is about to delete. */
  async publishDeletion(list: List): Promise<void> {
    await this.events.publish(new ListDeleting(list.id, list.ownerId));
    await this.events.publish(new ListsChanged(list.ownerId, [{ before: list }]));
  }

  private async insert(ownerId: number, draft: Partial<List>): Promise<List> {
    const list = await this.lists.insert(ownerId, draft);
    await this.events.publish(new ListsChanged(ownerId, [{ after: list }]));
    return list;
  }
}
