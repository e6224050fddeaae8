import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Settings } from '../../common/config/settings.js';
import { Events } from '../../common/events/events.js';
import { requiresConfirmedEmail } from '../../users/addresses/email-trust.js';
import type { User } from '../../users/user.entity.js';
import { AccountTakenOver, AccountTakingOver, EmailConfirmed } from '../../users/user.events.js';
import { MemberLeaving, MemberLeft } from '../list.events.js';
import { ListsRepository } from '../lists.repository.js';
import { InvitationsRepository } from './invitations.repository.js';
import { MembersRepository } from './members.repository.js';

/**
 * When the owner of an address proves it, gives them the invitations that waited for it. If they took the account
 * by a reset, ends the sharing that its former holder set up.
 */
@Injectable()
export class AddressOwnerListener implements OnModuleInit {
  constructor(
    private readonly lists: ListsRepository,
    private readonly members: MembersRepository,
    private readonly invitations: InvitationsRepository,
    private readonly settings: Settings,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.events.on(EmailConfirmed, (event) => this.assignInvitations(event));
    this.events.on(AccountTakingOver, ({ user }) => this.prepareMembers(user));
    this.events.on(AccountTakenOver, ({ user }) => this.endSharing(user));
  }

  private async assignInvitations({ userId, email }: EmailConfirmed): Promise<void> {
    if (requiresConfirmedEmail(this.settings)) await this.invitations.assignWaiting(userId, email);
  }

  private async prepareMembers(user: User): Promise<void> {
    for (const { listId, userId } of await this.members.findSharedWith(user.id))
      await this.events.publish(new MemberLeaving(listId, userId, user));
  }

  private async endSharing(user: User): Promise<void> {
    // With the user's lists locked, nobody can accept an invitation to one of them meanwhile.
    await this.lists.findAllForUpdate(user.id);
    await this.invitations.cancelForUser(user.id, user.email ?? '');
    for (const { listId, userId } of await this.members.findSharedWith(user.id)) {
      await this.members.delete(listId, userId);
      await this.events.publish(new MemberLeft(listId, userId, user.id));
    }
  }
}
