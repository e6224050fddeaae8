import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { aList, ann, bob } from '../../../test/support/samples.js';
import { Events } from '../../common/events/events.js';
import { AccountsService } from '../../users/accounts.service.js';
import { UserDeleting, UserLeaving } from '../../users/user.events.js';
import { InboxDeleting, InboxEmptying, ListsChanged, MemberLeaving, MemberLeft } from '../list.events.js';
import { ListsRepository } from '../lists.repository.js';
import { ListsService } from '../lists.service.js';
import type { Member } from '../sharing/member.entity.js';
import { MembersRepository } from '../sharing/members.repository.js';
import { AccountDeletionService } from './account-deletion.service.js';

const inbox = aList({ id: 2, inbox: true });
const own = aList({ id: 3 });
const shared = aList({ id: 4 });
const joined = aList({ id: 5, role: 'editor' });
const all = [inbox, own, shared, joined];
const handedOver = new ListsChanged(ann.id, [{ before: shared, after: { ...shared, ownerId: bob.id } }]);

/** These are Ann's lists. Bob is a member of the shared one. */
async function setUp() {
  const { module, mock, published } = await createUnit(AccountDeletionService);
  const [lists, repository, members] = [mock(ListsService), mock(ListsRepository), mock(MembersRepository)];
  mock(AccountsService).registerDeletionPreviewer.mockReturnValue();
  await module.init();
  lists.list.mockResolvedValue(all);
  lists.getInboxId.mockResolvedValue(inbox.id);
  repository.findAllForUpdate.mockResolvedValue(all);
  repository.findForUpdate.mockImplementation((_userId, id) =>
    Promise.resolve(all.find((list) => list.id === id)),
  );
  members.findGuests.mockImplementation((listId) =>
    Promise.resolve(listId === shared.id ? [{ userId: bob.id, role: 'viewer', user: bob } as Member] : []),
  );
  members.transferOwnership.mockResolvedValue();
  return { lists, repository, members, published, events: module.get(Events) };
}

describe('AccountDeletionService', () => {
  it('first hands over the shared lists, deletes the others and empties the inbox', async () => {
    const { lists, members, events, published } = await setUp();
    lists.remove.mockResolvedValue();

    await events.publish(new UserLeaving(ann));

    expect(lists.remove).toHaveBeenCalledExactlyOnceWith(ann, own.id);
    expect(members.transferOwnership).toHaveBeenCalledExactlyOnceWith(shared.id, ann.id, bob.id);
    expect(published.slice(1)).toStrictEqual([
      handedOver,
      new MemberLeaving(shared.id, ann.id, ann),
      new MemberLeaving(joined.id, ann.id, ann),
      new InboxEmptying(inbox.id, ann),
    ]);
  });

  it('skips a list that has gone meanwhile', async () => {
    const { repository, events, published } = await setUp();
    repository.findForUpdate.mockResolvedValue(undefined);

    await events.publish(new UserLeaving(ann));

    expect(published.slice(1)).toStrictEqual([new InboxEmptying(inbox.id, ann)]);
  });

  it('does the same at the end, for lists that the user has got since', async () => {
    const { lists, events, published } = await setUp();
    lists.publishDeletion.mockResolvedValue();

    await events.publish(new UserDeleting(ann.id));

    expect(lists.publishDeletion).toHaveBeenCalledExactlyOnceWith(own);
    expect(published.slice(1)).toStrictEqual([
      handedOver,
      new MemberLeft(shared.id, ann.id, ann.id),
      new MemberLeft(joined.id, ann.id, ann.id),
      new InboxDeleting(inbox.id, ann.id),
    ]);
  });
});
