import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { parseIcs, vtodo } from '../../../../test/support/ical.js';
import { ann, aTodo, freezeTime } from '../../../../test/support/samples.js';
import { OccurrenceService } from '../../../todos/recurrence/occurrence.service.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { TodoProfile } from '../../../todos/todo.profile.js';
import { TodosService } from '../../../todos/todos.service.js';
import { DuplicateOccurrenceService } from './duplicate-occurrence.service.js';
import { FieldWriter } from './field-writer.js';
import { VtodoMapper } from './vtodo-mapper.js';

const weekly = {
  due: '2027-03-01',
  recurrence: 'FREQ=WEEKLY;COUNT=5',
  seriesStart: '2027-03-01',
  occurrence: 1,
};
const on = (day: string, rule = '') => [
  `DUE;VALUE=DATE:${day}`,
  ...(rule ? [`RRULE:FREQ=WEEKLY;${rule}`] : []),
];

/** What the todo is updated with, when a client that was served these lines sends those. */
async function changesFor(todo: Todo, served: string[], sent: string[], advanced?: Todo) {
  const { service, mock } = await createUnit(FieldWriter, VtodoMapper, TodoProfile);
  mock(OccurrenceService).advance.mockResolvedValue(advanced);
  mock(DuplicateOccurrenceService).findCreatedByClient.mockResolvedValue(undefined);
  mock(TodosService).update.mockResolvedValue(todo);
  const before = await parseIcs(vtodo('u', ...served));
  const after = await parseIcs(vtodo('u', ...sent));
  await service.update(ann, todo, before.fields, after.fields);
  return mock(TodosService).update.mock.calls[0]![2];
}

describe('FieldWriter', () => {
  freezeTime();

  it.each([
    ['only what differs', ['SUMMARY:A', 'PRIORITY:1'], ['SUMMARY:B', 'PRIORITY:2'], { title: 'B' }],
    ['no order that was dropped', ['X-APPLE-SORT-ORDER:4'], [], {}],
    [
      'no rule that never occurs',
      [],
      on('20270301', 'UNTIL=20200101'),
      { due: '2027-03-01', recurrence: null },
    ],
    ['no completion in the future', [], ['COMPLETED:20300101T000000Z'], { completed: true }],
  ])('changes %s', async (_what, served, sent, changes) => {
    expect(await changesFor(aTodo(), served, sent)).toStrictEqual(changes);
  });

  it('keeps the rule of a series that moves on to its next date, and restarts it at any other', async () => {
    const [todo, served] = [aTodo(weekly), on('20270301', 'COUNT=5')];
    const advanced = aTodo({ ...weekly, due: '2027-03-08', occurrence: 2 });

    expect(await changesFor(todo, served, on('20270308', 'COUNT=4'), advanced)).toEqual({
      due: '2027-03-08',
    });
    expect(await changesFor(todo, served, on('20270309', 'COUNT=4'))).toEqual({
      due: '2027-03-09',
      recurrence: 'FREQ=WEEKLY;COUNT=4',
    });
  });

  it('keeps a rule that was not served, unless the date goes', async () => {
    const todo = aTodo({ ...weekly, completed: true, nextId: 2 });

    expect(await changesFor(todo, on('20270301'), on('20270302'))).toMatchObject({
      recurrence: weekly.recurrence,
    });
    expect(await changesFor(todo, on('20270301'), [])).toEqual({ due: null, recurrence: null });
  });
});
