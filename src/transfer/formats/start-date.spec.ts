import { describe, expect, it } from 'vitest';
import { readTodos } from '../../../test/support/reading.js';
import { aList, aTodo } from '../../../test/support/samples.js';
import { writeBatch, writeFrame } from '../export/write-file.js';

const vtodo = (...lines: string[]) => `BEGIN:VTODO\nSUMMARY:A\n${lines.join('\n')}\nEND:VTODO\n`;
const calendar = (...todos: string[]) => `BEGIN:VCALENDAR\n${todos.join('')}END:VCALENDAR\n`;
const task = (values: object) => [{ uuid: 'u', description: 'A', ...values }];

describe('a start date', () => {
  it.each([
    ['A t:2027-03-01', '2027-03-01', ''],
    ['A t:2027-02-30', undefined, 'Starts: 2027-02-30'],
    ['A t:2027-03-01 t:2027-03-02', '2027-03-01', 'Starts: 2027-03-02'],
    [task({ wait: '20270301T080000Z' }), '2027-03-01T08:00:00.000Z', ''],
    [task({ scheduled: '20270302T080000Z' }), '2027-03-02T08:00:00.000Z', ''],
    [
      task({ scheduled: '20270302T080000Z', wait: '20270301T080000Z' }),
      '2027-03-01T08:00:00.000Z',
      'scheduled: 20270302T080000Z',
    ],
    [task({ start: '20270301T080000Z' }), undefined, 'start: 20270301T080000Z'],
    [calendar(vtodo('DTSTART;VALUE=DATE:20270301')), '2027-03-01', ''],
    [calendar(vtodo('DTSTART:20270301T080001Z', 'DUE:20270302T080001Z')), '2027-03-01T08:00:00.000Z', ''],
    [calendar(vtodo('DTSTART:20270301T080000Z', 'DUE:20270301T080001Z')), undefined, ''],
    [calendar(vtodo('DTSTART;VALUE=DATE:20270301', 'RRULE:FREQ=DAILY')), undefined, ''],
  ])('is read from %j', async (file, start, notes) => {
    const [todo] = (await readTodos(file)).todos;
    expect([todo?.start, todo?.notes ?? '']).toEqual([start, notes]);
  });

  it.each([
    ['2027-03-01', null, ['DTSTART;VALUE=DATE:20270301']],
    ['2027-03-01', '2027-03-05', ['DTSTART;VALUE=DATE:20270301']],
    ['2027-03-01', '2027-03-05T08:00:00.000Z', ['DTSTART:20270228T230000Z', 'X-TICKBOX-START:20270301']],
    [
      '2027-03-01T23:30:00.000Z',
      '2027-03-05',
      ['DTSTART;VALUE=DATE:20270302', 'X-TICKBOX-START:20270301T233000Z'],
    ],
    ['2027-03-09', '2027-03-05', ['X-TICKBOX-START:20270309']],
  ])('%s, with the due date %s, is written as iCalendar allows and comes back', async (start, due, lines) => {
    const item = { todo: aTodo({ start, due, timeZone: 'Europe/Berlin' }), list: aList(), comments: [] };
    const context = { userId: 1, zone: 'UTC', database: '', jsonKeys: { list: [], todo: [] } };
    const { header, footer, state } = writeFrame('ics', context, []);
    const file = header + writeBatch('ics', context, [item], state).text + footer;
    expect(file.split('\r\n').filter((line) => line.includes('START'))).toEqual(lines);
    expect((await readTodos(file)).todos).toMatchObject([{ start }]);
  });
});

it("Apple's sort order is the order", async () => {
  const file = calendar(...['30', '-2', 'soon'].map((order) => vtodo(`X-APPLE-SORT-ORDER:${order}`)));
  expect((await readTodos(file)).todos.map(({ order }) => order)).toEqual([30, -2, undefined]);
});
