import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { recordChanges, yielding } from '../../../test/support/mocks.js';
import { ann, aTodo } from '../../../test/support/samples.js';
import { SearchService } from '../querying/search.service.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { LabelsRepository } from './labels.repository.js';
import { RelabelService } from './relabel.service.js';

async function setUp() {
  const { service, mock } = await createUnit(RelabelService);
  mock(SearchService).readIds.mockImplementation((_actor, { trashed }) =>
    yielding(trashed ? [4] : [1, 2, 3]),
  );
  const todos = [['work', 'Home'], ['HOME', 'House'], ['since changed'], ['home']].map((labels, index) =>
    aTodo({ id: index + 1, labels }),
  );
  mock(LabelsRepository).findEditable.mockImplementation((_actor, ids) =>
    Promise.resolve(todos.filter(({ id }) => ids.includes(id))),
  );
  return { service, search: mock(SearchService), changed: recordChanges(mock(TodoWriter)) };
}

describe('RelabelService', () => {
  it('renames a label in its place and in any case, merging it with one of the new name', async () => {
    const { service, search, changed } = await setUp();

    await service.rename(ann, 'home', { name: 'house' });

    expect(changed).toEqual({
      1: { labels: ['work', 'house'] },
      2: { labels: ['house'] },
      4: { labels: ['house'] },
    });
    expect(search.readIds).toHaveBeenCalledWith(ann, { label: ['home'], trashed: false }, 'edit');
  });

  it('removes a label, and leaves the others', async () => {
    const { service, changed } = await setUp();

    await service.remove(ann, 'Home');

    expect(changed).toEqual({ 1: { labels: ['work'] }, 2: { labels: ['House'] }, 4: { labels: [] } });
  });
});
