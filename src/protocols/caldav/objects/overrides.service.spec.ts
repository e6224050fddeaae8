import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import {
  anEntry,
  stubEntries,
  ics,
  stubObjects,
  parseIcs,
  todoLines,
} from '../../../../test/support/ical.js';
import { ann, aTodo } from '../../../../test/support/samples.js';
import { TodoProfile } from '../../../todos/todo.profile.js';
import { TodosService } from '../../../todos/todos.service.js';
import { EntriesRepository } from '../store/entries.repository.js';
import { NamingService } from '../store/naming.service.js';
import { ObjectsRepository } from '../store/objects.repository.js';
import { planOverrides } from '../vtodo/overrides.js';
import { OverridesService } from './overrides.service.js';
import { VtodoMapper } from './vtodo-mapper.js';

const series = aTodo({
  title: 'Bins',
  due: '2027-03-01',
  recurrence: 'FREQ=WEEKLY',
  seriesStart: '2027-03-01',
  occurrence: 1,
});
const master = todoLines('u1', 'SUMMARY:Bins', 'DUE;VALUE=DATE:20270301', 'RRULE:FREQ=WEEKLY');

async function settle(day: string, nextId: number | null) {
  const { service, mock } = await createUnit(OverridesService, VtodoMapper, TodoProfile);
  const [todos, rows] = [mock(TodosService), stubObjects(mock(ObjectsRepository))];
  stubEntries(mock(EntriesRepository), [anEntry(), anEntry({ id: 2 })]);
  mock(NamingService).rename.mockResolvedValue();
  todos.update.mockResolvedValue({ ...series, completed: true, nextId });
  todos.get.mockResolvedValue(aTodo({ id: 2 }));
  todos.create.mockResolvedValue(aTodo({ id: 5 }));
  const sent = await parseIcs(
    ics(
      ...master,
      ...todoLines('u1', `RECURRENCE-ID;VALUE=DATE:${day}`, 'STATUS:COMPLETED', 'DESCRIPTION:Heavy'),
    ),
  );
  await service.apply(ann, series, sent, planOverrides(sent, undefined, series, []));
  return {
    todos,
    rows,
    renamed: mock(NamingService).rename.mock.calls.map(([, { id }, { uid }]) => [id, uid]),
  };
}

describe('OverridesService', () => {
  it("completes the date in turn before it takes that date's own notes, and hands the name on", async () => {
    const { todos, renamed } = await settle('20270301', 2);

    expect(todos.update.mock.calls.map(([, , changes]) => changes)).toEqual([
      { completed: true },
      { notes: 'Heavy' },
    ]);
    expect(renamed).toEqual([
      [1, expect.stringMatching(/^[\da-f-]{36}$/)],
      [2, 'u1'],
    ]);
  });

  it('leaves the last of a series its name', async () => {
    expect((await settle('20270301', null)).renamed).toEqual([]);
  });

  it('makes a date out of turn a completed todo, and remembers it', async () => {
    const { todos, rows } = await settle('20270315', 2);

    expect(todos.create.mock.calls).toMatchObject([
      [ann, { title: 'Bins', due: '2027-03-15', completed: true, recurrence: null }],
    ]);
    expect([rows[1]!.completedDays, todos.update.mock.calls]).toEqual([['2027-03-15'], []]);
  });
});
