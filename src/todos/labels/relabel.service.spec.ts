import { Readable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { recordChanges, unit } from '../../../test/support/mocks.js';
import { ann, aTodo } from '../../../test/support/samples.js';
import { idsOf } from '../../common/database/ids.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { LabelsRepository } from './labels.repository.js';
import { RelabelService } from './relabel.service.js';

async function setUp(...labels: string[][]) {
  const { service, mock } = await unit(RelabelService);
  const todos = labels.map((each, index) => aTodo({ id: index + 1, labels: each }));
  mock(SearchService).ids.mockImplementation(
    (_, { trashed }) => Readable.from(trashed ? [] : [idsOf(todos)]) as never,
  );
  mock(LabelsRepository).editable.mockResolvedValue(todos);
  return { service, changed: recordChanges(mock(TodoWriter)) };
}

describe('RelabelService', () => {
  it('renames a label in any spelling and in its place, merges it, and passes over a todo that has lost it', async () => {
    const { service, changed } = await setUp(['a', 'Old', 'b'], ['NEW', 'old'], ['new']);

    await service.rename(ann, 'old', { name: 'New' });

    expect(changed).toEqual({ 1: { labels: ['a', 'New', 'b'] }, 2: { labels: ['New'] } });
  });

  it('deletes a label', async () => {
    const { service, changed } = await setUp(['a', 'Old']);

    await service.remove(ann, 'old');

    expect(changed).toEqual({ 1: { labels: ['a'] } });
  });
});
