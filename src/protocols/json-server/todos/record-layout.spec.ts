import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { getFields, readFields } from '../../../common/mapping/field.js';
import { RecordFieldsDto } from '../dto/record-fields.dto.js';
import { buildRecord, COMPLETED_NAMES, defaultLayout, splitRecord, TITLE_NAMES } from './record-layout.js';

const NEW = {
  completed: false,
  notes: '',
  priority: 'none',
  labels: [],
  due: null,
  order: 1,
  timeZone: 'UTC',
};
const names = fc.constantFrom(
  ...TITLE_NAMES,
  ...COMPLETED_NAMES,
  'notes',
  'priority',
  'labels',
  'due',
  'order',
  'extra',
  'userId',
  '__proto__',
);
const values = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom('high', '2027-03-05', '2027-03-05T08:00Z', ' ', 'a\0', ['a', 'A']),
);
const records = fc.array(fc.tuple(names, values), { maxLength: 6 }).map((pairs) => Object.fromEntries(pairs));

describe('a layout', () => {
  it('gives any record back as it came, also in place of any other, from fields that the strict API takes', () => {
    fc.assert(
      fc.property(fc.array(records, { minLength: 1, maxLength: 3 }), (series) => {
        let before: Parameters<typeof splitRecord>[1];
        for (const record of series) {
          const { fields, layout } = splitRecord(record, before);
          const todo = { ...(before?.todo ?? NEW), ...readFields(RecordFieldsDto, fields) };
          expect(JSON.stringify(buildRecord(todo, layout, 1))).toBe(JSON.stringify({ ...record, id: 1 }));
          before = { todo, layout };
        }
      }),
      { seed: 15, numRuns: 500 },
    );
  });

  it('changes nothing for the keys that a write leaves as they were, whatever the REST API has put in extra', () => {
    const real = { title: 'Real', notes: 'Real', priority: 'low', due: '2027-01-01' };
    fc.assert(
      fc.property(fc.option(records), records, (created, given) => {
        const { fields, layout } = created ? splitRecord(created) : { fields: {}, layout: defaultLayout() };
        const extra = { ...given, id: 'theirs' };
        const todo = { ...NEW, start: null, ...fields, ...real, extra };

        const written = splitRecord({ ...buildRecord(todo, layout, 1), added: 1 }, { todo, layout });

        expect({ ...todo, ...written.fields }).toEqual({ ...todo, extra: { ...extra, added: 1 } });
      }),
      { seed: 27, numRuns: 1000 },
    );
  });

  it('takes a fixed set of fields, whichever others a todo gains', () => {
    expect([...getFields(RecordFieldsDto).keys()].sort()).toEqual([
      'completed',
      'due',
      'extra',
      'labels',
      'notes',
      'order',
      'priority',
      'start',
      'timeZone',
      'title',
    ]);
  });

  it('leaves the app its own keys, even where a todo has a field of that name', () => {
    const own = { listId: 9, skipMissed: true, addedLater: "the app's" };
    const { fields, layout } = splitRecord({ title: 'A', ...own });
    const todo = { ...NEW, ...fields, listId: 1, skipMissed: false, addedLater: "the todo's", other: 1 };

    expect(fields).toEqual({ title: 'A', extra: own });
    expect(buildRecord(todo, layout, 1)).toEqual({ id: 1, title: 'A', ...own });
  });

  it('shows a tick from elsewhere in a record that has no name for one', () => {
    const { fields, layout } = splitRecord({ text: 'A' });
    expect(buildRecord({ ...NEW, ...fields, completed: true }, layout, 1)).toEqual({
      id: 1,
      text: 'A',
      completed: true,
    });
  });
});
