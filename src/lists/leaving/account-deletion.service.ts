import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { AccountsService } from '../../users/accounts.service.js';
import type { DeletionPreview, DeletionPreviewer } from '../../users/deletion/deletion-models.js';
import { UserDeleting, UserLeaving } from '../../users/user.events.js';
import type { List } from '../list.entity.js';
import { InboxDeleting, InboxEmptying, ListsChanged, MemberLeaving, MemberLeft } from '../list.events.js';
import { ListsRepository } from '../lists.repository.js';
import { ListsService } from '../lists.service.js';
import { MembersRepository } from '../sharing/members.repository.js';
import { chooseHeir } from './choose-heir.js';

/** When an account is deleted, each of its shared lists passes to a member, and its other lists are deleted. */
@Injectable()
export class AccountDeletionService implements OnModuleInit, DeletionPreviewer {
  constructor(
    private readonly lists: ListsService,
    private readonly repository: ListsRepository,
    private readonly members: MembersRepository,
    private readonly accounts: AccountsService,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.accounts.registerDeletionPreviewer(this);
    this.events.on(UserLeaving, (event) => this.prepare(event));
    this.events.on(UserDeleting, (event) => this.finish(event));
  }

  async preview(userId: number): Promise<DeletionPreview> {
    const handedOver = await this.members.countListsSharedBy(userId);
    return { handedOver, deleted: (await this.repository.countOwned(userId)) - handedOver };
  }

  /** Does most of the work in steps, before the account itself is deleted. */
  private async prepare({ user, heirId }: UserLeaving): Promise<void> {
    for (const { id, inbox } of await this.lists.list(user)) {
      if (inbox) continue;
      const isKept = await this.transactions.run(async () => {
        const list = await this.repository.findForUpdate(user.id, id);
        return list && (list.role !== 'owner' || (await this.handOver(list, heirId)));
      }, user);
      // Someone else has deleted the list meanwhile, or removed the user from it.
      if (isKept === undefined) continue;
      if (isKept) await this.events.publish(new MemberLeaving(id, user.id, user));
      else await this.lists.remove(user, id);
    }
    await this.events.publish(new InboxEmptying(await this.lists.getInboxId(user.id), user));
  }

  /**
   * The foreign keys delete a user's rows. This tells the other features first. The user still owns a list here
   * only if they made it, or were handed it, while `prepare` ran.
   */
  private async finish({ userId, heirId }: UserDeleting): Promise<void> {
    for (const list of await this.repository.findAllForUpdate(userId)) {
      if (list.inbox) continue;
      const isKept = list.role !== 'owner' || (await this.handOver(list, heirId));
      if (isKept) await this.events.publish(new MemberLeft(list.id, userId, userId));
      else await this.lists.publishDeletion(list);
    }
    await this.events.publish(new InboxDeleting(await this.lists.getInboxId(userId), userId));
  }

  /** Returns false if the list has no other member. */
  private async handOver(list: List, heirId?: number): Promise<boolean> {
    const heir = chooseHeir(await this.members.findGuests(list.id), heirId);
    if (!heir) return false;
    await this.members.transferOwnership(list.id, list.ownerId, heir.userId);
    const after = { ...list, ownerId: heir.userId };
    await this.events.publish(new ListsChanged(list.ownerId, [{ before: list, after }]));
    return true;
  }
}
