import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { anEntry, stubEntries } from '../../../../test/support/ical.js';
import { aList, ann, NOW } from '../../../../test/support/samples.js';
import { getIds } from '../../../common/database/ids.js';
import { NotFound, Problem } from '../../../common/http/problem.js';
import { ListsService } from '../../../lists/lists.service.js';
import { FeedService } from '../../../sync/feed/feed.service.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import type { Tombstone } from '../store/tombstone.entity.js';
import { EntriesRepository, type Entry } from '../store/entries.repository.js';
import { ObjectsRepository } from '../store/objects.repository.js';
import { CalendarSyncService, type SyncItem } from './calendar-sync.service.js';

async function setUp(...entries: Entry[]) {
  const { service, mock } = await createUnit(CalendarSyncService);
  stubEntries(mock(EntriesRepository), entries);
  mock(ListsService).get.mockResolvedValue(aList());
  mock(TodoReader).findIds.mockImplementation((_actor, _scope, { after, limit }) =>
    Promise.resolve(
      getIds(entries)
        .filter((id) => id > after)
        .slice(0, limit),
    ),
  );
  return { service, mock };
}

async function namesIn(batches: AsyncIterable<SyncItem[]>) {
  const names = [];
  for await (const changes of batches)
    names.push(...changes.map((change) => (typeof change === 'string' ? `-${change}` : change.name)));
  return names;
}

describe('CalendarSyncService', () => {
  it('walks a list of any length, and fails once the list is lost', async () => {
    const entries = Array.from({ length: 1000 }, (_, index) => anEntry({ id: index + 1 }));
    const { service, mock } = await setUp(...entries);

    expect(await namesIn(service.listEntries(ann, 3))).toEqual(entries.map(({ name }) => name));
    mock(ListsService).get.mockRejectedValue(new NotFound('list'));
    await expect(namesIn(service.listEntries(ann, 3))).rejects.toMatchObject({ status: 404 });
  });

  it("reports this list's changes, and each name that is gone and not taken again", async () => {
    const { service, mock } = await setUp(
      anEntry(),
      anEntry({ id: 2, deletedAt: NOW }),
      anEntry({ id: 3, listId: 4 }),
    );
    const page = (ids: number[], cursor: string, more: boolean) => ({
      changes: ids.map((id) => ({ type: 'todo' as const, id, cursor })),
      cursor,
      more,
    });
    mock(FeedService)
      .peek.mockResolvedValueOnce(page([1, 2], 'b', true))
      .mockResolvedValueOnce(page([1, 3, 4], 'c', false));
    mock(ObjectsRepository).findTombstones.mockResolvedValue([
      { name: 'u1.ics' },
      { name: 'u4.ics' },
    ] as Tombstone[]);

    const { batches, token } = await service.findChanges(ann, 3, 'urn:tickbox:sync:3:a');

    expect([await namesIn(batches), token]).toEqual([
      ['u1.ics', '-u2.ics', '-u4.ics'],
      'urn:tickbox:sync:3:c',
    ]);
  });

  it('tells a client whose token has expired to start again', async () => {
    const { service, mock } = await setUp();
    mock(FeedService).peek.mockRejectedValue(new Problem(410, 'cursor_expired', ''));

    await expect(service.findChanges(ann, 3, 'urn:tickbox:sync:3:a')).rejects.toMatchObject({
      condition: 'd:valid-sync-token',
    });
  });
});
