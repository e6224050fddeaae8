import { describe, expect, it } from 'vitest';
import { createUnit } from '../../test/support/create-unit.js';
import { aList, ann, bob } from '../../test/support/samples.js';
import { Events } from '../common/events/events.js';
import { Forbidden, NotFound } from '../common/http/problem.js';
import { UserCreated } from '../users/user.events.js';
import { AccessRepository } from './access/access.repository.js';
import { ListDeleting, ListEmptying, ListsChanged } from './list.events.js';
import { ListsRepository } from './lists.repository.js';
import { ListsService } from './lists.service.js';

const inbox = aList({ id: 2, name: 'Inbox', inbox: true });
const own = aList({ id: 3 });
const edited = aList({ id: 4, role: 'editor' });
const viewed = aList({ id: 5, role: 'viewer' });

/** These are Ann's lists. Bob's account is gone. */
async function setUp() {
  const { service, module, mock, published } = await createUnit(ListsService);
  await module.init();
  const lists = mock(ListsRepository);
  const visible = (userId: number, id?: number) =>
    [inbox, own, edited, viewed].filter((list) => userId === ann.id && list.id === (id ?? list.id));
  lists.findForUpdate.mockImplementation((userId, id) => Promise.resolve(visible(userId, id)[0]));
  lists.insert.mockImplementation((ownerId, draft) => Promise.resolve(aList({ ...draft, id: 6, ownerId })));
  mock(AccessRepository).findRole.mockImplementation((userId, id) =>
    Promise.resolve(visible(userId, id)[0]?.role),
  );
  mock(AccessRepository).findInboxId.mockImplementation((userId) => Promise.resolve(visible(userId)[0]?.id));
  mock(AccessRepository).findRoleForUpdate.mockImplementation(mock(AccessRepository).findRole);
  return { service, lists, published, events: module.get(Events) };
}

describe('ListsService', () => {
  it('shows a list to its members alone', async () => {
    const { service } = await setUp();

    expect(await service.get(ann, viewed.id)).toEqual(viewed);
    await expect(service.get(bob, viewed.id)).rejects.toThrow(NotFound);
    expect([await service.isMember(ann.id, viewed.id), await service.isMember(bob.id, viewed.id)]).toEqual([
      true,
      false,
    ]);
  });

  it('lets an editor edit, refuses a viewer, and tells a stranger nothing', async () => {
    const { service } = await setUp();

    await expect(service.assertCanEdit(ann, edited.id)).resolves.toBeUndefined();
    await expect(service.assertCanEdit(ann, viewed.id)).rejects.toThrow(Forbidden);
    await expect(service.assertCanEdit(bob, edited.id)).rejects.toThrow(NotFound);
  });

  it('creates a list, unless the account has been deleted meanwhile', async () => {
    const { service, published } = await setUp();

    expect(await service.create(ann, { name: 'New' })).toEqual(aList({ id: 6, name: 'New' }));
    await expect(service.create(bob, { name: 'New' })).rejects.toThrow(NotFound);
    expect(published).toStrictEqual([new ListsChanged(ann.id, [{ after: aList({ id: 6, name: 'New' }) }])]);
  });

  it('lets only its owner change a list', async () => {
    const { service, lists, published } = await setUp();
    lists.update.mockResolvedValue();

    await expect(service.update(ann, edited.id, { archived: true })).rejects.toThrow(Forbidden);
    expect(await service.update(ann, own.id, { archived: true })).toEqual({
      ...own,
      archived: true,
      version: 2,
    });
    expect(lists.update).toHaveBeenCalledExactlyOnceWith(own.id, { archived: true, version: 2 });
    expect(published).toStrictEqual([
      new ListsChanged(ann.id, [{ before: own, after: { ...own, archived: true, version: 2 } }]),
    ]);
  });

  it('lets only its owner delete a list', async () => {
    const { service, lists, published } = await setUp();
    lists.delete.mockResolvedValue();

    await expect(service.remove(ann, edited.id)).rejects.toThrow(Forbidden);
    await service.remove(ann, own.id);

    expect(lists.delete).toHaveBeenCalledExactlyOnceWith(own.id);
    expect(published).toStrictEqual([
      new ListEmptying(own.id, ann),
      new ListDeleting(own.id, ann.id),
      new ListsChanged(ann.id, [{ before: own }]),
    ]);
  });

  it('neither changes nor deletes a list that is at another version than expected', async () => {
    const { service } = await setUp();

    await expect(service.update(ann, own.id, {}, [2])).rejects.toMatchObject({ status: 412 });
    await expect(service.remove(ann, own.id, [2])).rejects.toMatchObject({ status: 412 });
  });

  it('neither archives nor deletes the inbox', async () => {
    const { service } = await setUp();

    await expect(service.update(ann, inbox.id, { archived: true })).rejects.toMatchObject({ code: 'inbox' });
    await expect(service.remove(ann, inbox.id)).rejects.toMatchObject({ code: 'inbox' });
  });

  it('gives a new user an inbox', async () => {
    const { lists, events } = await setUp();

    await events.publish(new UserCreated(20));

    expect(lists.insert).toHaveBeenCalledExactlyOnceWith(20, { name: 'Inbox', inbox: true });
  });
});
