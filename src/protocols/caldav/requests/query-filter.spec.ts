import { describe, expect, it } from 'vitest';
import { NS } from '../../../../test/support/dav.js';
import { anEntry, vtodo } from '../../../../test/support/ical.js';
import { aTodo } from '../../../../test/support/samples.js';
import { parseXml } from '../xml/elements.js';
import { QueryFilter } from './query-filter.js';

const weekly = {
  due: '2027-03-01',
  recurrence: 'FREQ=WEEKLY;COUNT=3',
  seriesStart: '2027-03-01',
  occurrence: 1,
};
const range = (start: string, end: string) =>
  `<c:time-range start="2027${start}T000000Z" end="2027${end}T000000Z"/>`;
const prop = (name: string, inside = '') => `<c:prop-filter name="${name}">${inside}</c:prop-filter>`;
const match = (text: string, attributes = '') => `<c:text-match ${attributes}>${text}</c:text-match>`;
const UNDEFINED = '<c:is-not-defined/>';
const SERIES = ['DUE;VALUE=DATE:20270301', `RRULE:${weekly.recurrence}`];

async function matches(inside: string, lines: string[], component = 'VTODO') {
  const xml = `<c:filter ${NS}><c:comp-filter name="VCALENDAR"><c:comp-filter name="${component}">${inside}</c:comp-filter></c:comp-filter></c:filter>`;
  const text = vtodo('u', ...lines);
  const view = { ...anEntry(), etag: '1-1', content: { todo: aTodo(weekly), text, wholeText: text } };
  return new QueryFilter(await parseXml(Buffer.from(xml)), 'UTC').matches(view);
}

describe("a query's filter", () => {
  it.each([
    [prop('COMPLETED', UNDEFINED), [], ['COMPLETED:20270301T000000Z']],
    [prop('SUMMARY', match('A, B')), ['SUMMARY:xa\\, b'], ['SUMMARY:ab']],
    [prop('SUMMARY', match('A', 'collation="i;octet"')), ['SUMMARY:A'], ['SUMMARY:a']],
    [prop('STATUS', match('COMPLETED', 'negate-condition="yes"')), ['STATUS:IN-PROCESS'], []],
    [
      prop('RELATED-TO', `<c:param-filter name="RELTYPE">${match('parent')}</c:param-filter>`),
      ['RELATED-TO;RELTYPE=PARENT:a'],
      ['RELATED-TO:a'],
    ],
    [prop('CREATED', range('0301', '0302')), ['CREATED:20270301T000000Z'], ['CREATED:20270302T000000Z']],
    ['<c:comp-filter name="VALARM"/>', ['BEGIN:VALARM', 'END:VALARM'], []],
    [range('0301', '0302'), ['DUE:20270302T000000Z'], ['DUE:20270301T000000Z']],
    [range('0301', '0302'), ['DTSTART:20270301T000000Z'], ['DTSTART:20270302T000000Z']],
    [
      range('0301', '0302'),
      ['DTSTART:20270201T000000Z', 'DURATION:P40D'],
      ['DTSTART:20270201T000000Z', 'DUE:20270202T000000Z'],
    ],
    [range('0301', '0302'), [], ['CREATED:20270303T000000Z']],
    [range('0301', '0302'), ['COMPLETED:20270301T120000Z'], ['COMPLETED:20270201T120000Z']],
    [range('0314', '0316'), SERIES, SERIES.slice(0, 1)],
  ])('%s takes %j and not %j', async (filter, taken, left) => {
    expect([await matches(filter, taken), await matches(filter, left)]).toEqual([true, false]);
  });

  it('finds no event, and no series between its dates or after its end', async () => {
    expect([
      await matches('', [], 'VEVENT'),
      await matches(range('0310', '0312'), SERIES),
      await matches(range('0320', '0420'), SERIES),
    ]).toEqual([false, false, false]);
  });

  it.each([
    [range('0302', '0301'), 'c:valid-filter'],
    ['<c:prop-filter/>', 'c:valid-filter'],
    [prop('SUMMARY', match('a', 'collation="other"')), 'c:supported-collation'],
    [prop('A').repeat(51), 'c:supported-filter'],
  ])('refuses what it cannot apply (%#)', async (filter, condition) => {
    await expect(matches(filter, [])).rejects.toMatchObject({ condition });
  });
});
