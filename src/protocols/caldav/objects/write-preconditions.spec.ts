import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { aCalendar, anEntry, stubEntries } from '../../../../test/support/ical.js';
import { ann } from '../../../../test/support/samples.js';
import { ListsService } from '../../../lists/lists.service.js';
import { EntriesRepository } from '../store/entries.repository.js';
import { NamingService } from '../store/naming.service.js';
import { WritePreconditions } from './write-preconditions.js';

/** List 3 has u1.ics, and list 4 has u2.ics with the same UID. */
async function setUp() {
  const { service, mock } = await createUnit(WritePreconditions);
  stubEntries(mock(EntriesRepository), [anEntry(), anEntry({ id: 2, listId: 4, uid: 'u1' })]);
  mock(ListsService).assertCanEdit.mockResolvedValue();
  mock(NamingService).findValidEtags.mockResolvedValue(['1-3']);
  return service;
}

describe('WritePreconditions', () => {
  it('accepts the ETag in its weak form too', async () => {
    const service = await setUp();

    expect(await service.checkPut(ann, aCalendar(), 'u1.ics', 'u1', { ifMatch: 'W/"1-3"' })).toEqual(
      anEntry(),
    );
  });

  it.each([
    ['u1.ics', 'u1', { ifMatch: '"1-2"' }, 412],
    ['u1.ics', 'u1', { ifNoneMatch: '*' }, 412],
    ['u1.ics', 'other', {}, 409],
    ['other.ics', 'u1', {}, 409],
  ])('refuses a PUT of %s with the UID %s and %j', async (name, uid, conditions, status) => {
    const service = await setUp();

    await expect(service.checkPut(ann, aCalendar(), name, uid, conditions)).rejects.toMatchObject({ status });
  });

  it('lets a MOVE overwrite a todo only when told to, and never end beside one with its UID', async () => {
    const service = await setUp();
    const check = (name: string, overwrites: boolean) =>
      service.checkMoveTarget(ann, anEntry(), { calendar: aCalendar(4), name, overwrites });

    await expect(check('u2.ics', false)).rejects.toMatchObject({ status: 412 });
    await expect(check('new.ics', true)).rejects.toMatchObject({ condition: 'c:no-uid-conflict' });
    expect((await check('u2.ics', true))?.id).toBe(2);
  });
});
