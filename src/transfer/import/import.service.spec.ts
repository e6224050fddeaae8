import { describe, expect, it, vi } from 'vitest';
import { unit } from '../../../test/support/mocks.js';
import { ann } from '../../../test/support/samples.js';
import { Forbidden } from '../../common/http/problem.js';
import { refusalOf } from '../../lists/access/permissions.js';
import { ListsService } from '../../lists/lists.service.js';
import { SampleTodo } from '../transfer.model.js';
import { TransferProfile } from '../transfer.profile.js';
import { STALE } from '../update/change.js';
import { ChangesService } from '../update/changes.service.js';
import { ComparingService } from '../update/comparing.service.js';
import { DestinationsService } from './destinations.service.js';
import { DraftWriter } from './draft-writer.js';
import { EarlierImportsService } from './earlier-imports.service.js';
import { ImportService } from './import.service.js';
import { PreviewService } from './preview.service.js';

const file = Buffer.from('Milk\nBread\n');
const report = { format: 'todotxt', created: 1, skipped: 1, warnings: [] };

/** A file's first todo has been imported before. */
async function setUp() {
  const { service, mock } = await unit(ImportService, TransferProfile);
  mock(EarlierImportsService).identify.mockResolvedValue();
  mock(DraftWriter).prepare.mockResolvedValue();
  mock(EarlierImportsService).leaveOut.mockImplementation((_actor, drafts) =>
    Promise.resolve(drafts.slice(1)),
  );
  return {
    service,
    mock,
    lists: mock(ListsService),
    destinations: mock(DestinationsService),
    writer: mock(DraftWriter),
  };
}

describe('ImportService', () => {
  it('stores what is new in a file, in the chosen list, and counts the rest as skipped', async () => {
    const { service, lists, destinations, writer } = await setUp();
    lists.assertCanEdit.calledWith(ann, 4).mockResolvedValue();
    destinations.assign.mockResolvedValue();
    writer.store.mockResolvedValue();
    const progress = vi.fn();

    expect(await service.import(ann, file, { listId: 4 }, progress)).toEqual(report);

    const fresh = [
      expect.objectContaining({
        line: 2,
        todo: expect.objectContaining({ title: 'Bread', timeZone: 'Asia/Tokyo' }),
      }),
    ];
    expect(destinations.assign).toHaveBeenCalledExactlyOnceWith(ann, [], fresh, 4);
    expect(writer.store).toHaveBeenCalledExactlyOnceWith(ann, fresh, progress);
  });

  it('skips with a warning an edit whose todo changed while the file was read', async () => {
    const { service, mock, destinations, writer } = await setUp();
    mock(ComparingService).changesIn.mockResolvedValue([]);
    mock(ChangesService).apply.mockResolvedValue({ updated: 1, overtaken: [3], first: [] });
    mock(ChangesService).findParents.mockResolvedValue();
    destinations.assign.mockResolvedValue();
    writer.store.mockResolvedValue();

    expect(await service.import(ann, Buffer.from('id,title\n1,A\n2,B'), { mode: 'update' })).toEqual({
      format: 'csv',
      created: 0,
      updated: 1,
      skipped: 1,
      warnings: [{ line: 3, message: STALE }],
    });
  });

  it('gives the same report for a dry run, with a sample, and stores nothing', async () => {
    const { service, mock, destinations, writer } = await setUp();
    const sample = [new SampleTodo()];
    mock(PreviewService).sample.mockResolvedValue(sample);

    expect(await service.import(ann, file, { dryRun: true })).toEqual({ ...report, sample });
    expect([destinations.assign.mock.calls, writer.store.mock.calls]).toEqual([[], []]);
  });

  it.each([false, true])('refuses a list that the user may not edit (dry run: %s)', async (dryRun) => {
    const { service, lists } = await setUp();
    lists.assertCanEdit.mockRejectedValue(refusalOf('edit'));

    await expect(service.import(ann, file, { listId: 4, dryRun })).rejects.toThrow(Forbidden);
  });

  it('stores nothing of a file with a bad record, and names its line', async () => {
    const { service, writer } = await setUp();
    const broken = Buffer.from('[{"title":"Milk"},\n{"title":"Bread"},\n{"title":5}]');

    await expect(service.import(ann, broken, {})).rejects.toMatchObject({
      code: 'invalid_file',
      message: 'Line 3: title must be text.',
    });
    expect(writer.store).not.toHaveBeenCalled();
  });
});
