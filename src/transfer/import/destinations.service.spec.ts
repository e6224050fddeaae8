import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { aDraft, aList, ann } from '../../../test/support/samples.js';
import type { List } from '../../lists/list.entity.js';
import { ListsService } from '../../lists/lists.service.js';
import { DestinationsService } from './destinations.service.js';
import type { Draft } from './drafts.js';

const inbox = aList({ id: 2, name: 'Inbox', inbox: true });
const named = (list: Partial<List>) => ({ list, described: false });
const described = (list: Partial<List>) => ({ list, described: true });
const getListIds = (drafts: Draft[]) => drafts.map(({ todo }) => todo.listId);

/** Ann owns Work, edits Team and views News. A new list gets id 20. */
async function setUp(ownInbox = inbox) {
  const { service, mock } = await createUnit(DestinationsService);
  const lists = mock(ListsService);
  lists.findForUpdate.mockImplementation((find) => find());
  lists.getInboxId.mockResolvedValue(inbox.id);
  lists.list.mockResolvedValue([
    ownInbox,
    aList({ id: 3, name: 'Work' }),
    aList({ id: 4, name: 'Team', role: 'editor' }),
    aList({ id: 5, name: 'News', role: 'viewer' }),
  ]);
  lists.create.mockResolvedValue(aList({ id: 20 }));
  return { service, lists };
}

describe('DestinationsService', () => {
  it.each([
    ['the inbox', undefined, 2],
    ['the chosen list', 4, 4],
  ])('puts a todo that names no list in %s', async (_where, chosen, listId) => {
    const { service } = await setUp();
    const drafts = [aDraft({})];

    await service.assign(ann, [], drafts, chosen);

    expect(getListIds(drafts)).toEqual([listId]);
  });

  it.each([
    ['a name to a list of any case', [named({ name: 'WORK' })], [3]],
    ['a name to a shared list', [named({ name: 'Team' })], [4]],
    ['no name to a list that the user may only view', [named({ name: 'News' })], [20]],
    ["no description to another's list", [described({ name: 'Team' })], [20]],
    [
      'only one description to each own list',
      [described({ name: 'Work' }), described({ name: 'Work' })],
      [3, 20],
    ],
  ])('matches %s', async (_what, given, listIds) => {
    const { service } = await setUp();
    const drafts = given.map(({ list }) => aDraft({}, { list }));

    await service.assign(ann, given, drafts);

    expect(getListIds(drafts)).toEqual(listIds);
  });

  it('creates an empty list only if the file describes it', async () => {
    const { service, lists } = await setUp();

    await service.assign(
      ann,
      [named({ name: 'Named' }), described({ name: 'Described', color: '#ff0000' })],
      [],
    );

    expect(lists.create).toHaveBeenCalledExactlyOnceWith(ann, { name: 'Described', color: '#ff0000' });
  });

  it('puts a subtask where its parent is stored', async () => {
    const { service } = await setUp();
    const drafts = [aDraft({}, { parent: aDraft({ id: 1, listId: 4 }) })];

    await service.assign(ann, [], drafts);

    expect(getListIds(drafts)).toEqual([4]);
  });

  it.each([
    ['Inbox', [[ann, 2, { name: 'Tray', archived: false }]]],
    ['My own name', []],
  ])("gives the file's inbox name only to an untouched inbox (now: %s)", async (name, updates) => {
    const { service, lists } = await setUp({ ...inbox, name });
    lists.update.mockResolvedValue(inbox);

    await service.assign(ann, [described({ name: 'Tray', inbox: true })], []);

    expect(lists.update.mock.calls).toEqual(updates);
  });
});
