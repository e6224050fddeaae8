import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { Schedule } from '../../common/events/schedule.js';
import type { Credential } from '../../common/http/access.js';
import { type Page, type PageQuery, paginate, paginateBy, type Range } from '../../common/http/paging.js';
import { Conflict, Forbidden, NotFound } from '../../common/http/problem.js';
import { DAY, fromNow, HOUR } from '../../common/time/instant.js';
import type { User } from '../../users/user.entity.js';
import type { GuestRole } from '../access/permissions.js';
import type { List } from '../list.entity.js';
import { Invited, ListsChanged, MemberJoined, MemberLeaving, MemberLeft } from '../list.events.js';
import { ListsService } from '../lists.service.js';
import type { Invitation, Invitee } from './invitation.entity.js';
import { InvitationsRepository } from './invitations.repository.js';
import type { Member } from './member.entity.js';
import { MembersRepository } from './members.repository.js';

const INVITATION_LIFETIME = 14 * DAY;
/** Pending at one time, in all of an owner's lists. */
export const MAX_INVITATIONS = 2000;

@Injectable()
export class SharingService implements OnModuleInit {
  constructor(
    private readonly lists: ListsService,
    private readonly memberships: MembersRepository,
    private readonly invitations: InvitationsRepository,
    private readonly transactions: Transactions,
    private readonly events: Events,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    this.schedule.every(HOUR, 'clear expired invitations', () =>
      this.transactions.run(() => this.invitations.deleteExpired()),
    );
  }

  listMembers(actor: User, listId: number, query: PageQuery): Promise<Page<Member>> {
    const read = async (range: Range): Promise<Member[]> => {
      await this.lists.get(actor, listId);
      return this.memberships.findInList(listId, range);
    };
    return paginateBy(({ userId }) => userId, query, read);
  }

  setRole(
    actor: User,
    listId: number,
    userId: number,
    { role }: Pick<Member, 'role'>,
    via?: Credential,
  ): Promise<Member> {
    return this.transactions.run(async () => {
      const before = await this.lists.get(actor, listId, 'share');
      const member = await this.getNonOwner(listId, userId);
      if (role !== 'owner') await this.memberships.set(listId, userId, role);
      else if (via?.kind === 'key')
        throw new Forbidden('An API key cannot hand a list over. Sign in.', 'key_not_allowed');
      else await this.memberships.transferOwnership(listId, actor.id, userId);
      const after = { ...before, ownerId: role === 'owner' ? userId : before.ownerId };
      await this.events.publish(new ListsChanged(actor.id, [{ before, after }]));
      return { ...member, role };
    }, actor);
  }

  /** With no invitation, so no route offers it. Someone who is a member already keeps their role. */
  addMember(actor: User, listId: number, userId: number, role: GuestRole): Promise<void> {
    return this.transactions.run(async () => {
      const list = await this.lists.get(actor, listId, 'share');
      if (list.inbox) throw new Forbidden('The inbox cannot be shared.', 'inbox');
      if (await this.memberships.find(listId, userId)) return;
      await this.memberships.add(listId, userId, role);
      await this.events.publish(new MemberJoined(listId, userId));
    }, actor);
  }

  async removeMember(actor: User, listId: number, userId: number): Promise<void> {
    const assertRemovable = async (): Promise<void> => {
      await this.lists.get(actor, listId, userId === actor.id ? 'read' : 'share');
      await this.getNonOwner(listId, userId);
    };
    await assertRemovable();
    await this.events.publish(new MemberLeaving(listId, userId, actor));
    await this.transactions.run(async () => {
      await assertRemovable();
      await this.memberships.delete(listId, userId);
      await this.events.publish(new MemberLeft(listId, userId, actor.id));
    }, actor);
  }

  /** Says nothing of whether the address has an account. */
  invite(actor: User, listId: number, invitee: Invitee): Promise<void> {
    return this.transactions.run(async () => {
      const list = await this.lists.get(actor, listId, 'share');
      if (list.inbox) throw new Forbidden('The inbox cannot be shared.', 'inbox');
      if (await this.memberships.hasAddress(listId, invitee.email)) return;
      await this.invitations.save(listId, invitee, fromNow(INVITATION_LIFETIME));
      // Counted afterwards, so that one which replaces another is let through.
      if ((await this.invitations.countSentBy(actor.id)) > MAX_INVITATIONS) {
        throw new Conflict(
          'too_many_invitations',
          `At most ${MAX_INVITATIONS} of your invitations may be pending. Withdraw some, or let them expire.`,
        );
      }
      await this.events.publish(new Invited(list, invitee.email, actor));
    }, actor);
  }

  listPending(actor: User, listId: number, query: PageQuery): Promise<Page<Invitation>> {
    return paginate(query, async (range) => {
      await this.lists.get(actor, listId, 'share');
      return this.invitations.findPending(listId, range);
    });
  }

  withdraw(actor: User, listId: number, id: number): Promise<void> {
    return this.transactions.run(async () => {
      await this.lists.get(actor, listId, 'share');
      if (!(await this.invitations.withdraw(listId, id))) throw new NotFound('invitation');
    }, actor);
  }

  listReceived(actor: User, query: PageQuery): Promise<Page<Invitation>> {
    return paginate(query, (range) => this.invitations.findSentTo(actor.id, range));
  }

  accept(actor: User, id: number): Promise<List> {
    return this.transactions.run(async () => {
      const { listId, role } = await this.takeInvitation(actor, id);
      await this.memberships.add(listId, actor.id, role);
      await this.events.publish(new MemberJoined(listId, actor.id));
      return this.lists.get(actor, listId);
    }, actor);
  }

  async decline(actor: User, id: number): Promise<void> {
    await this.transactions.run(() => this.takeInvitation(actor, id), actor);
  }

  private async takeInvitation(actor: User, id: number): Promise<Invitation> {
    const invitation = await this.invitations.findForUpdate(actor.id, id);
    if (!invitation) throw new NotFound('invitation');
    await this.invitations.delete(id);
    return invitation;
  }

  private async getNonOwner(listId: number, userId: number): Promise<Member> {
    const member = await this.memberships.find(listId, userId);
    if (!member) throw new NotFound('member');
    if (member.role === 'owner')
      throw new Forbidden('The owner stays the owner. Hand the list over first, or delete it.', 'owner');
    return member;
  }
}
