import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { admin, aList, ann, bob, freezeTime } from '../../../test/support/samples.js';
import { NotFound } from '../../common/http/problem.js';
import { assertMay, forbiddenError } from '../access/permissions.js';
import { ListsChanged, MemberJoined, MemberLeaving, MemberLeft } from '../list.events.js';
import { ListsService } from '../lists.service.js';
import type { Invitation } from './invitation.entity.js';
import { InvitationsRepository } from './invitations.repository.js';
import type { Member } from './member.entity.js';
import { MembersRepository } from './members.repository.js';
import { MAX_INVITATIONS, SharingService } from './sharing.service.js';

const INBOX = 2;
const stranger = admin;
const owner = { listId: 3, userId: ann.id, role: 'owner' } as Member;
const editor = { listId: 3, userId: bob.id, role: 'editor' } as Member;
const toViewer = { role: 'viewer' } as Member;
const invitee = (email: string | null) => ({ email: email!, role: 'viewer' as const });

/** Ann owns the list and Bob edits it. The stranger has invitation 11. */
async function setUp() {
  const { service, mock, published } = await createUnit(SharingService);
  const [members, invitations] = [mock(MembersRepository), mock(InvitationsRepository)];
  const memberOf = (id: number) => [owner, editor].find(({ userId }) => userId === id);
  const invitation = { id: 11, listId: 3, role: 'viewer' } as Invitation;
  mock(ListsService).get.mockImplementation((actor, id, action = 'read') => {
    assertMay(memberOf(actor.id)?.role, action);
    return Promise.resolve(aList({ id, inbox: id === INBOX }));
  });
  members.hasAddress.mockImplementation((_listId, email) => Promise.resolve(email === bob.email));
  members.find.mockImplementation((_listId, userId) => Promise.resolve(memberOf(userId) ?? null));
  invitations.findForUpdate.mockImplementation((userId) =>
    Promise.resolve(userId === stranger.id ? invitation : undefined),
  );
  return { service, mock, members, invitations, published };
}

describe('SharingService', () => {
  freezeTime();

  it('shows the members to members alone', async () => {
    const { service, members } = await setUp();
    members.findInList.calledWith(3, expect.anything()).mockResolvedValue([owner, editor]);

    expect(await service.listMembers(bob, 3, {})).toEqual({ items: [owner, editor] });
    await expect(service.listMembers(stranger, 3, {})).rejects.toThrow(NotFound);
  });

  it("changes a guest's role", async () => {
    const { service, members, published } = await setUp();
    members.set.mockResolvedValue();

    expect(await service.setRole(ann, 3, bob.id, toViewer)).toEqual({ ...editor, role: 'viewer' });
    expect(members.set).toHaveBeenCalledExactlyOnceWith(3, bob.id, 'viewer');
    expect(published).toStrictEqual([new ListsChanged(ann.id, [{ before: aList(), after: aList() }])]);
  });

  it('hands the list over, but not for an API key', async () => {
    const { service, members } = await setUp();
    members.transferOwnership.mockResolvedValue();
    const handOver = (kind: 'key' | 'sign-in') => service.setRole(ann, 3, bob.id, owner, { kind });

    await expect(handOver('key')).rejects.toMatchObject({ code: 'key_not_allowed' });
    expect(await handOver('sign-in')).toEqual({ ...editor, role: 'owner' });
    expect(members.transferOwnership).toHaveBeenCalledExactlyOnceWith(3, ann.id, bob.id);
  });

  it('lets no guest invite, set a role or remove another', async () => {
    const { service } = await setUp();
    const refusal = forbiddenError('share');

    await expect(service.invite(bob, 3, invitee(stranger.email))).rejects.toThrow(refusal);
    await expect(service.setRole(bob, 3, bob.id, toViewer)).rejects.toThrow(refusal);
    await expect(service.removeMember(bob, 3, ann.id)).rejects.toThrow(refusal);
  });

  it('keeps the owner, and gives no role to someone who has not joined', async () => {
    const { service } = await setUp();

    await expect(service.setRole(ann, 3, ann.id, toViewer)).rejects.toMatchObject({ code: 'owner' });
    await expect(service.removeMember(ann, 3, ann.id)).rejects.toMatchObject({ code: 'owner' });
    await expect(service.setRole(ann, 3, stranger.id, toViewer)).rejects.toThrow(NotFound);
  });

  it.each([
    ['the owner remove a guest', ann],
    ['a guest leave', bob],
  ])('lets %s', async (_what, actor) => {
    const { service, members, published } = await setUp();
    members.delete.mockResolvedValue();

    await service.removeMember(actor, 3, bob.id);

    expect(members.delete).toHaveBeenCalledExactlyOnceWith(3, bob.id);
    expect(published).toStrictEqual([
      new MemberLeaving(3, bob.id, actor),
      new MemberLeft(3, bob.id, actor.id),
    ]);
  });

  it('invites any address but a member’s, for 14 days', async () => {
    const { service, invitations } = await setUp();
    invitations.save.mockResolvedValue(11);
    invitations.countSentBy.mockResolvedValue(MAX_INVITATIONS);

    for (const email of [stranger.email, bob.email, 'nobody@example.com']) {
      await expect(service.invite(ann, 3, invitee(email))).resolves.toBeUndefined();
    }

    const sent = { listId: 3, expiresAt: '2027-03-15T09:00:00.000Z', senderId: ann.id, byApiKey: false };
    expect(invitations.save.mock.calls).toEqual([
      [{ ...sent, ...invitee(stranger.email) }],
      [{ ...sent, ...invitee('nobody@example.com') }],
    ]);
  });

  it('refuses one invitation too many', async () => {
    const { service, invitations } = await setUp();
    invitations.save.mockResolvedValue(11);
    invitations.countSentBy.calledWith(ann.id).mockResolvedValue(MAX_INVITATIONS + 1);

    await expect(service.invite(ann, 3, invitee(stranger.email))).rejects.toMatchObject({
      code: 'too_many_invitations',
    });
    invitations.insertLink.mockResolvedValue(12);
    await expect(service.createLink(ann, 3, 'viewer', { kind: 'sign-in' })).rejects.toMatchObject({
      code: 'too_many_invitations',
    });
  });

  it("lets only the owner withdraw an invitation, and only that list's", async () => {
    const { service, invitations } = await setUp();
    invitations.withdraw.mockImplementation((listId, id) => Promise.resolve(listId === 3 && id === 11));

    await expect(service.withdraw(bob, 3, 11)).rejects.toThrow(forbiddenError('share'));
    await expect(service.withdraw(ann, 4, 11)).rejects.toThrow(NotFound);
    await expect(service.withdraw(ann, 3, 11)).resolves.toBeUndefined();
  });

  it('does not share the inbox', async () => {
    const { service } = await setUp();

    await expect(service.invite(ann, INBOX, invitee(stranger.email))).rejects.toMatchObject({
      code: 'inbox',
    });
  });

  it('turns an accepted invitation into a membership', async () => {
    const { service, mock, members, invitations, published } = await setUp();
    members.add.mockResolvedValue();
    invitations.deleteSentTo.mockResolvedValue();
    invitations.delete.mockResolvedValue();
    mock(ListsService).get.mockResolvedValue(aList({ role: 'viewer' }));

    expect(await service.accept(stranger, 11)).toEqual(aList({ role: 'viewer' }));
    expect(members.add).toHaveBeenCalledExactlyOnceWith(3, stranger.id, 'viewer');
    expect(invitations.delete).toHaveBeenCalledExactlyOnceWith(11);
    expect(published).toStrictEqual([new MemberJoined(3, stranger.id)]);
  });

  it('lets only its addressee answer an invitation, and drops a declined one', async () => {
    const { service, invitations, published } = await setUp();
    invitations.delete.mockResolvedValue();

    await expect(service.accept(bob, 11)).rejects.toThrow(NotFound);
    await expect(service.decline(bob, 11)).rejects.toThrow(NotFound);
    await service.decline(stranger, 11);

    expect(invitations.delete).toHaveBeenCalledExactlyOnceWith(11);
    expect(published).toEqual([]);
  });
});
