import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { aList, ann } from '../../../../test/support/samples.js';
import type { ListRole } from '../../../lists/access/permissions.js';
import { ListProfile } from '../../../lists/list.profile.js';
import { ListsService } from '../../../lists/lists.service.js';
import type { CalendarRow } from '../store/calendar.entity.js';
import { CalendarsRepository } from '../store/calendars.repository.js';
import { CalendarsService } from './calendars.service.js';

const set = (name: string, text: string) => ({ name, value: { text, xml: text } });

async function setUp(role: ListRole = 'owner') {
  const { service, mock } = await createUnit(CalendarsService, ListProfile);
  const [lists, rows] = [mock(ListsService), mock(CalendarsRepository)];
  lists.get.mockResolvedValue(aList({ role }));
  lists.update.mockResolvedValue(aList());
  lists.findByIds.mockImplementation((_, ids) => Promise.resolve(ids.map((id) => aList({ id }))));
  rows.findByList.mockResolvedValue(null);
  rows.save.mockResolvedValue();
  return { service, lists, rows };
}

describe('CalendarsService', () => {
  it("steps aside where a client has taken a list's own name", async () => {
    const { service, rows } = await setUp();
    const row = { listId: 9, name: 'list-3' } as CalendarRow;
    rows.findByName.mockImplementation((_, name) => Promise.resolve(name === row.name ? row : null));
    rows.findByList.mockImplementation((_, id) => Promise.resolve(id === 9 ? row : null));

    const found = await Promise.all(
      ['list-3', 'list-3_', 'list-9', 'other'].map((name) => service.find(ann, name)),
    );

    expect(found.map((calendar) => calendar?.list.id)).toEqual([9, 3, undefined, undefined]);
  });

  it.each([
    ['owner', [[ann, 3, { name: 'New' }]], { 'a:calendar-order': '2' }],
    ['editor', [], { 'd:displayname': 'New', 'a:calendar-order': '2' }],
  ] as const)('renames the list for all only if its owner asks (%s)', async (role, updates, properties) => {
    const { service, lists, rows } = await setUp(role);

    await service.updateProperties(ann, aList(), [set('d:displayname', 'New'), set('a:calendar-order', '2')]);

    expect(lists.update.mock.calls).toEqual(updates);
    expect(rows.save).toHaveBeenCalledExactlyOnceWith({ userId: ann.id, listId: 3, properties });
  });

  it.each([
    [set('d:displayname', ' '), 409],
    [set('a:other', 'a'.repeat(140_000)), 507],
  ])('names the property that it refuses (%#)', async (change, status) => {
    await expect((await setUp()).service.updateProperties(ann, aList(), [change])).rejects.toMatchObject({
      status,
      property: change.name,
    });
  });
});
