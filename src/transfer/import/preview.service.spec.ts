import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { aDraft, aList, ann, aTodo, EARLIER } from '../../../test/support/samples.js';
import { ListsService } from '../../lists/lists.service.js';
import { TodoReader } from '../../todos/querying/todo-reader.service.js';
import { PreviewService } from './preview.service.js';

const MADE = '2027-01-02T03:04:05.678Z';
const { service, mock } = await createUnit(PreviewService);
mock(ListsService).list.mockResolvedValue([aList({ id: 2, name: 'Inbox', inbox: true }), aList()]);
mock(TodoReader).withDefaults.mockImplementation((todo) => aTodo(todo));
mock(TodoReader).findByIds.mockResolvedValue([aTodo(), aTodo({ id: 2, createdAt: MADE })]);

describe('PreviewService', () => {
  it('shows the changed todos and then the new ones, with their lists and parents by name', async () => {
    const parent = aDraft({ title: 'Parent' }, { list: { name: 'WORK' } });
    const drafts = [parent, aDraft({}, { parent }), aDraft({}, { list: { name: 'Shed' } }), aDraft({})];

    const sample = await service.sample(ann, [aTodo({ id: 5, parentId: 1 })], drafts);

    expect(sample.map(({ list, parent }) => [list, parent])).toEqual([
      ['Work', 'Stored'],
      ['Work', null],
      ['Work', 'Parent'],
      ['Shed', null],
      ['Inbox', null],
    ]);
  });

  it('shows twenty, in the chosen list', async () => {
    const sample = await service.sample(ann, [], Array(30).fill(aDraft({})), 3);

    expect(sample.map(({ list }) => list)).toEqual(Array(20).fill('Work'));
  });

  it.each([
    [1, { title: 'Stored' }, true],
    [2, { title: 'Edited', createdAt: MADE }, true],
    [1, { title: 'Another', createdAt: EARLIER }, false],
    [3, { title: 'Stored' }, false],
  ])('takes record %i, %j, for a copy: %s', async (id, todo, isCopy) => {
    const draft = aDraft(todo, { exportedId: id });

    expect(await service.findFirstCopy(ann, [draft])).toBe(isCopy ? draft : undefined);
  });
});
