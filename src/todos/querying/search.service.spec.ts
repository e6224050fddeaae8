import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { yielding } from '../../../test/support/mocks.js';
import { ann } from '../../../test/support/samples.js';
import { BATCH_BYTES } from '../../common/http/sized.js';
import { SearchRepository } from './search.repository.js';
import { SearchService } from './search.service.js';
import { WalkRepository } from './walk.repository.js';

const window = { sql: '', parameters: {} };
const light = (id: number) => ({ id, key: -id, bytes: 1 });

async function setUp() {
  const { service, mock } = await createUnit(SearchService);
  const [search, walk] = [mock(SearchRepository), mock(WalkRepository)];
  search.getFirstWindow.mockReturnValue(window);
  walk.windows.mockReturnValue(yielding(window));
  return { service, search, walk };
}

describe('SearchService', () => {
  it('goes no further when the start of the sort fills the page', async () => {
    const { service, search, walk } = await setUp();
    search.findCandidates.mockResolvedValue([1, 2, 3].map(light));

    expect(await service.findFirst(ann, { q: 'a' }, 'order', 2)).toEqual([3, 2].map(light));
    expect(walk.windows).not.toHaveBeenCalled();
  });

  it('reads heavy candidates a batch at a time, and looks for every word itself', async () => {
    const { service, search } = await setUp();
    search.findCandidates.mockResolvedValue([1, 2].map((id) => ({ id, key: null, bytes: BATCH_BYTES })));
    search.findSearchColumns.mockImplementation((_search, [id = 0]) =>
      Promise.resolve([{ ...light(id), labelKeys: '', searchText: id === 1 ? 'a b c d' : 'a b c' }]),
    );

    expect(await service.count(ann, { q: 'a b c d' })).toBe(1);
    expect(search.findSearchColumns.mock.calls.map(([, ids]) => ids)).toEqual([[1], [2]]);
  });
});
