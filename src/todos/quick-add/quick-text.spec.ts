import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseQuickText } from './quick-text.js';
import { maskSpans, type Span } from './spans.js';

const LISTS = new Map([
  ['Home', { id: 2 }],
  ['Home office', { id: 3 }],
]);
// 23:30 on Wednesday 24 March in Berlin, four days before the clocks change.
const readAll = (text: string, ignore?: Span[]) =>
  parseQuickText(text, {
    zone: 'Europe/Berlin',
    at: '2027-03-24T22:30:00.000Z',
    findList: (name) => LISTS.get(name),
    ignore,
  });
const read = (text: string) => readAll(text).fields;

describe('quick add', () => {
  it('reads a repeat, a list, labels and a priority', () => {
    expect(read('Pay rent every month on the 1st #Home @bills !high')).toEqual({
      title: 'Pay rent',
      due: '2027-04-01',
      recurrence: 'FREQ=MONTHLY;BYMONTHDAY=1',
      repeatFrom: 'due',
      listId: 2,
      labels: ['bills'],
      priority: 'high',
    });
    expect(read('#Home office Tidy !3')).toEqual({ title: 'Tidy', listId: 3, priority: 'low' });
  });

  it.each([
    ['today', '2027-03-24'],
    ['tomorrow', '2027-03-25'],
    ['on Friday', '2027-03-26'],
    ['by 4 Jan', '2028-01-04'],
    ['due 2027-05-06', '2027-05-06'],
    ['in 3 days', '2027-03-27'],
    ['next week', '2027-03-31'],
    ['at 9am', '2027-03-25T08:00:00.000Z'],
    ['in 2 hours', '2027-03-25T00:30:00.000Z'],
    ['next Monday at 9:30', '2027-03-29T07:30:00.000Z'],
    ['in 7 days at 3pm', '2027-03-31T13:00:00.000Z'],
    ['day after tomorrow', '2027-03-26'],
    ['tomorrow.', '2027-03-25'],
    ['tomorrow at 3:30', '2027-03-25T14:30:00.000Z'],
    ['tomorrow at 03:30', '2027-03-25T02:30:00.000Z'],
    ['tomorrow at 7 in the evening', '2027-03-25T18:00:00.000Z'],
    ['every Mon-Fri', '2027-03-24', 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR'],
    ['every 1st and 15th', '2027-04-01', 'FREQ=MONTHLY;BYMONTHDAY=1,15'],
    ['daily', '2027-03-24', 'FREQ=DAILY'],
    ['every day at 9am', '2027-03-25T08:00:00.000Z', 'FREQ=DAILY'],
    ['every 3 weeks starting tomorrow', '2027-03-25', 'FREQ=WEEKLY;INTERVAL=3'],
    ['every other Monday', '2027-03-29', 'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO'],
    ['every Tue and Fri', '2027-03-26', 'FREQ=WEEKLY;BYDAY=TU,FR'],
    ['every weekday', '2027-03-24', 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR'],
    ['every 2nd Tuesday', '2027-04-13', 'FREQ=MONTHLY;BYDAY=2TU'],
    ['every last day of the month', '2027-03-31', 'FREQ=MONTHLY;BYMONTHDAY=-1'],
    ['every June 5', '2027-06-05', 'FREQ=YEARLY;BYMONTH=6;BYMONTHDAY=5'],
    ['every week until May 1', '2027-03-24', 'FREQ=WEEKLY;UNTIL=20270501'],
  ])('reads "%s"', (phrase, due, recurrence?: string) => {
    expect(read(`Call Zoë ${phrase}`)).toEqual({
      title: 'Call Zoë',
      due,
      ...(recurrence && { recurrence, repeatFrom: 'due' }),
    });
  });

  it.each([
    'Buy sun cream',
    'Call May',
    'Write the weekly report',
    'Add 1/2 cup of flour',
    'Run for 2 hours',
    "Read Monday's notes",
    'Fix bug #12 now!',
    'Mail me@example.com',
    'See https://example.com/2027-03-01#Home',
    'Check every 45th',
    'Buy 2 apples',
    'Thank everyone',
    'Call 2 weeks from tomorrow',
    'Stir every 2 hours',
    'Pills every day at 8am and 8pm',
    'Gym every Tue to Thu',
    'Run every day except Sunday',
    'tomorrow',
    '#Nowhere !urgent',
  ])('leaves "%s" alone', (title) => {
    expect(read(title)).toEqual({ title });
  });

  it('gives the offsets of what it understood, in the text as it was sent', () => {
    const text = '  🎉 İzmir\ttrip  every  Monday at 9am\nfor 3 weeks #Home  office, @"long haul" !1 ';
    const { fields, parts } = readAll(text);

    expect(fields).toMatchObject({ title: '🎉 İzmir\ttrip', listId: 3, labels: ['long haul'] });
    expect(parts.map(({ kind, start, end }) => [kind, text.slice(start, end)])).toEqual([
      ['recurrence', 'every  Monday'],
      ['due', 'at 9am'],
      ['recurrence', 'for 3 weeks'],
      ['list', '#Home  office'],
      ['label', '@"long haul"'],
      ['priority', '!1'],
    ]);
  });

  it.each([
    ['Call tomorrow @bob', '@bob', { title: 'Call @bob', due: '2027-03-25' }],
    ['Call tomorrow at 5pm', '5', { title: 'Call at 5pm', due: '2027-03-25' }],
    ['Run every day for 3 days', 'every day', { title: 'Run every day for 3 days' }],
    ['Watch Saturday Night Live', 'Night Live', { title: 'Watch Saturday Night Live' }],
    ['Tidy #Home', '#Home', { title: 'Tidy #Home' }],
  ])('in "%s", leaves what touches an ignored "%s"', (text, ignored, fields) => {
    const start = text.indexOf(ignored);

    expect(readAll(text, [{ start, end: start + ignored.length }]).fields).toEqual(fields);
  });

  it('reads no shortcut in quotes', () => {
    expect(read('Post "hi @ann #Home !1 all"')).toEqual({ title: 'Post "hi @ann #Home !1 all"' });
  });

  it('always gives a title, made of the words it was given', () => {
    const words = fc.constantFrom(
      ...'every other 0 31st 99 last day week on at until Feb 30 monday 25:00 5pm in 9999 years #Home @a , İ a.bc'.split(
        ' ',
      ),
    );
    fc.assert(
      fc.property(fc.array(words, { minLength: 1, maxLength: 8 }), (given) => {
        const { fields, parts } = readAll(given.join(' '));
        const { title = '' } = fields;
        expect(title.replace(/[ ,]/g, '')).toBe(maskSpans(given.join(' '), parts, ' ').replace(/[ ,]/g, ''));
        expect(title.split(' ').filter((word) => !word || !given.join(' ').includes(word))).toEqual([]);
      }),
      { seed: 8, numRuns: 1500 },
    );
  });
});
