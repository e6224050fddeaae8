import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { anEntry, stubEntries } from '../../../../test/support/ical.js';
import { aTodo, EARLIER, freezeTime, NOW } from '../../../../test/support/samples.js';
import { EntriesRepository, type SeriesEntry } from '../store/entries.repository.js';
import { DuplicateOccurrenceService } from './duplicate-occurrence.service.js';

const todo = aTodo({
  due: '2027-03-01',
  recurrence: 'FREQ=WEEKLY;COUNT=5',
  seriesStart: '2027-03-01',
  occurrence: 1,
});

async function serviceWith(other: Partial<SeriesEntry>) {
  const { service, mock } = await createUnit(DuplicateOccurrenceService);
  const alike = {
    id: 2,
    due: '2027-03-08',
    recurrence: 'COUNT=4;FREQ=WEEKLY',
    version: 1,
    createdAt: EARLIER,
    previousDue: null,
  };
  mock(EntriesRepository).findOpenSeriesByTitle.mockResolvedValue([{ ...alike, ...other }]);
  stubEntries(mock(EntriesRepository), [anEntry({ id: 2 })]);
  return service;
}

describe('DuplicateOccurrenceService', () => {
  freezeTime();

  it.each([
    ['on a later date of the series', {}, 2],
    ['new, on any later date', { due: '2027-03-10', createdAt: NOW }, 2],
    ['old, on another weekday', { due: '2027-03-10' }, undefined],
    ['due earlier', { due: '2027-02-22', createdAt: NOW }, undefined],
    ['of another rule', { recurrence: 'FREQ=DAILY' }, undefined],
    ["another's successor", { previousDue: '2027-03-01' }, undefined],
  ])('judges whether a todo that is %s is the next occurrence', async (_what, other, id) => {
    expect((await (await serviceWith(other)).findCreatedByClient(todo))?.id).toBe(id);
  });

  it.each([
    ['an unedited successor of its date', { previousDue: '2027-02-22', due: '2027-03-01' }, 2],
    ['a new one of another date', { previousDue: '2027-02-22', createdAt: NOW }, 2],
    ['an old one of another date', { previousDue: '2027-02-22' }, undefined],
    ['an edited one', { previousDue: '2027-02-22', createdAt: NOW, version: 2 }, undefined],
    ['one that follows this very date', { previousDue: '2027-03-01', createdAt: NOW }, undefined],
    ['a series of its own', { createdAt: NOW }, undefined],
  ])('judges whether a new todo takes over %s', async (_what, other, id) => {
    expect((await (await serviceWith(other)).findCreatedByServer(3, todo))?.id).toBe(id);
  });
});
