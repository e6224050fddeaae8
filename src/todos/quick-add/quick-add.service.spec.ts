import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { aList, ann, freezeTime } from '../../../test/support/samples.js';
import { ListsService } from '../../lists/lists.service.js';
import type { Todo } from '../todo.entity.js';
import { TodoProfile } from '../todo.profile.js';
import { TodosService } from '../todos.service.js';
import { QuickAddService } from './quick-add.service.js';

async function setUp() {
  const { service, mock } = await createUnit(QuickAddService, TodoProfile);
  mock(ListsService).list.mockResolvedValue([aList({ id: 4, name: 'Work' })]);
  mock(TodosService).create.mockImplementation((_actor, draft) => Promise.resolve(draft as Todo));
  mock(TodosService).preview.mockImplementation((_actor, draft) =>
    Promise.resolve({ timeZone: 'UTC', ...draft } as Todo),
  );
  return service;
}

describe('QuickAddService', () => {
  const defaults = { listId: 2, due: '2027-06-01', labels: ['home'] };
  freezeTime();

  it('uses the defaults where the text says nothing', async () => {
    const service = await setUp();

    expect(await service.add(ann, { text: 'Buy milk', ...defaults })).toEqual({
      title: 'Buy milk',
      ...defaults,
    });
  });

  it('lets the text override the list and the date, and add to the labels', async () => {
    const service = await setUp();

    expect(await service.add(ann, { text: 'Buy milk tomorrow #Work @Home @shop', ...defaults })).toEqual({
      title: 'Buy milk',
      listId: 4,
      due: '2027-03-02',
      labels: ['home', 'shop'],
    });
  });

  it("reads a time in the user's zone", async () => {
    const service = await setUp();

    expect(await service.add(ann, { text: 'Call tomorrow at 10am' })).toEqual({
      title: 'Call',
      due: '2027-03-02T01:00:00.000Z',
      labels: [],
    });
  });

  it('previews from the moment of typing', async () => {
    const service = await setUp();

    expect(await service.preview(ann, { text: 'Run daily', typedAt: '2027-01-01T16:00:00.000Z' })).toEqual({
      title: 'Run',
      due: '2027-01-02',
      timeZone: 'UTC',
      recurrence: 'FREQ=DAILY',
      repeatFrom: 'due',
      labels: [],
      parts: [{ kind: 'recurrence', start: 4, end: 9 }],
      upcoming: ['2027-01-03', '2027-01-04', '2027-01-05'],
    });
  });

  it('holds what it has read to the limits of any other todo', async () => {
    const service = await setUp();

    await expect(service.add(ann, { text: 'x'.repeat(1001) })).rejects.toMatchObject({
      code: 'invalid_input',
      errors: [{ field: 'title' }],
    });
  });
});
