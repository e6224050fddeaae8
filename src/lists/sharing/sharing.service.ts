import { Injectable, type OnModuleInit } from '@nestjs/common';
import { randomSecret, sha256 } from '../../auth/tokens/secrets.js';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { Schedule } from '../../common/events/schedule.js';
import type { Credential } from '../../common/http/access.js';
import { baseUrl } from '../../common/http/base-url.js';
import { type Page, type PageQuery, paginate, paginateBy, type Range } from '../../common/http/paging.js';
import { Conflict, Forbidden, NotFound } from '../../common/http/problem.js';
import { DAY, fromNow, HOUR } from '../../common/time/instant.js';
import type { User } from '../../users/user.entity.js';
import type { GuestRole } from '../access/permissions.js';
import type { List } from '../list.entity.js';
import { Invited, ListsChanged, MemberJoined, MemberLeaving, MemberLeft } from '../list.events.js';
import { ListsService } from '../lists.service.js';
import {
  type Invitation,
  type InvitationLink,
  type Invitee,
  NO_ADDRESS,
  toInvitationUrl,
} from './invitation.entity.js';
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
    this.events.on(ListsChanged, (event) => this.withdrawFormerOwnersLinks(event));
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
  invite(actor: User, listId: number, { email, role }: Invitee, via?: Credential): Promise<void> {
    return this.transactions.run(async () => {
      const list = await this.getShareable(actor, listId);
      if (await this.memberships.hasAddress(listId, email)) return;
      const id = await this.invitations.save({
        listId,
        email,
        role,
        expiresAt: fromNow(INVITATION_LIFETIME),
        senderId: actor.id,
        byApiKey: via?.kind === 'key',
      });
      await this.assertNotTooMany(actor);
      await this.events.publish(new Invited(list, email, actor, id));
    }, actor);
  }

  /** Only the token's hash is stored. */
  createLink(actor: User, listId: number, role: GuestRole, via: Credential): Promise<InvitationLink> {
    return this.transactions.run(async () => {
      await this.getShareable(actor, listId);
      if (via.kind === 'key')
        throw new Forbidden('An API key cannot make an invitation link. Sign in.', 'key_not_allowed');
      const [token, expiresAt] = [randomSecret(), fromNow(INVITATION_LIFETIME)];
      const id = await this.invitations.insertLink({
        listId,
        email: NO_ADDRESS,
        role,
        expiresAt,
        senderId: actor.id,
        tokenHash: sha256(token),
      });
      await this.assertNotTooMany(actor);
      return { id, url: toInvitationUrl(baseUrl(), token), role, expiresAt };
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
    return this.transactions.run(async () => this.join(actor, await this.getReceived(actor, id)), actor);
  }

  /**
   * Uses an invitation up, in the caller's transaction. Someone who is a member already keeps their role and
   * uses nothing up, so an owner can try their own link.
   */
  async join(actor: User, { id, listId, role }: Invitation): Promise<List> {
    if (!(await this.memberships.find(listId, actor.id))) {
      await this.invitations.delete(id);
      await this.invitations.deleteSentTo(actor.id, listId);
      await this.memberships.add(listId, actor.id, role);
      await this.events.publish(new MemberJoined(listId, actor.id));
    }
    return this.lists.get(actor, listId);
  }

  decline(actor: User, id: number): Promise<void> {
    return this.transactions.run(async () => {
      await this.getReceived(actor, id);
      await this.invitations.delete(id);
    }, actor);
  }

  private async getReceived(actor: User, id: number): Promise<Invitation> {
    const invitation = await this.invitations.findForUpdate(actor.id, id);
    if (!invitation) throw new NotFound('invitation');
    return invitation;
  }

  private async getShareable(actor: User, listId: number): Promise<List> {
    const list = await this.lists.get(actor, listId, 'share');
    if (list.inbox) throw new Forbidden('The inbox cannot be shared.', 'inbox');
    return list;
  }

  /** Call it after the invitation is stored, so that one which replaces another is let through. */
  private async assertNotTooMany(actor: User): Promise<void> {
    if ((await this.invitations.countSentBy(actor.id)) > MAX_INVITATIONS) {
      throw new Conflict(
        'too_many_invitations',
        `At most ${MAX_INVITATIONS} of your invitations may be pending. Withdraw some, or let them expire.`,
      );
    }
  }

  /** A former owner could otherwise come back by their own link, after the new one has removed them. */
  private async withdrawFormerOwnersLinks({ changes }: ListsChanged): Promise<void> {
    for (const { before, after } of changes) {
      if (before && after && before.ownerId !== after.ownerId) await this.invitations.deleteLinks(after.id);
    }
  }

  private async getNonOwner(listId: number, userId: number): Promise<Member> {
    const member = await this.memberships.find(listId, userId);
    if (!member) throw new NotFound('member');
    if (member.role === 'owner')
      throw new Forbidden('The owner stays the owner. Hand the list over first, or delete it.', 'owner');
    return member;
  }
}
