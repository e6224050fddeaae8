// CalDAV requests at their limits.
import { sampleTodos } from '../data.js';
import { times } from './user.js';

const NS = 'xmlns="DAV:" xmlns:c="urn:ietf:params:xml:ns:caldav"';
const WITH_TEXT = '<prop><getetag/><c:calendar-data/></prop>';
const ICS = { 'content-type': 'text/calendar' };

const calendarOf = (...todos) =>
  [
    'BEGIN:VCALENDAR',
    ...todos.flatMap((lines) => ['BEGIN:VTODO', ...lines, 'END:VTODO']),
    'END:VCALENDAR',
    '',
  ].join('\r\n');
export const vtodo = (uid, ...lines) => calendarOf([`UID:${uid}`, ...lines]);
export const syncOf = (token) =>
  `<sync-collection ${NS}><sync-token>${token}</sync-token><prop><getetag/></prop></sync-collection>`;
export const multigetOf = (hrefs) =>
  `<c:calendar-multiget ${NS}>${WITH_TEXT}${hrefs.map((href) => `<href>${href}</href>`).join('')}</c:calendar-multiget>`;
const queryOf = (tests) =>
  `<c:calendar-query ${NS}>${WITH_TEXT}<c:filter><c:comp-filter name="VCALENDAR"><c:comp-filter name="VTODO">${tests}</c:comp-filter></c:comp-filter></c:filter></c:calendar-query>`;

export async function davOf(user) {
  const { key } = await user.must('POST', '/api-keys', { name: 'Phone', scope: 'write' });
  const { id } = await user.must('GET', '/users/me');
  const headers = { authorization: `Basic ${btoa(`${user.email}:${key}`)}`, 'content-type': 'text/xml' };
  return { headers, home: `/dav/calendars/${id}/` };
}

/** `make` prepares a new calendar, and gives the request to time as its method, name and body. */
const inCalendar =
  (make, todos = [{ title: 'One' }]) =>
  async ({ user, once }) => {
    const { headers, home } = await once(davOf);
    const listId = await user.store(typeof todos === 'function' ? todos() : todos);
    const at = `${home}list-${listId}/`;
    const ready = (method, name, body) =>
      user.ready(method, at + name, body, { ...headers, ...(method === 'PUT' && ICS) });
    const put = async (name, text) => {
      const { status } = await ready('PUT', name, text)();
      if (status >= 300) throw new Error(`PUT ${name} answered ${status}.`);
    };
    return ready(...(await make({ at, put, user, listId })));
  };

const day = (index) => new Date(Date.UTC(2027, 0, 1 + index)).toISOString().slice(0, 10).replaceAll('-', '');
const SERIES = ['UID:s', 'DUE;VALUE=DATE:20270101', 'RRULE:FREQ=DAILY'];
const ticks = (count) =>
  times(count, (index) => ['UID:s', `RECURRENCE-ID;VALUE=DATE:${day(index)}`, 'STATUS:COMPLETED']);
const ATTACHMENT = `ATTACH:${`${'a'.repeat(72)}\r\n `.repeat(69_000)}`;
const many = () => sampleTodos(100_000).map(({ title }) => ({ title }));

export const CALDAV = {
  'a query for 100,000 todos': inCalendar(() => ['REPORT', '', queryOf('')], many),
  'a multiget of 119,000 names': inCalendar(({ at }) => [
    'REPORT',
    '',
    multigetOf(times(119_000, (index) => `${at}${'n'.repeat(80)}${index}`)),
  ]),
  '16 MiB of namespaces': inCalendar(() => [
    'REPORT',
    '',
    `<a>${`<b ${times(250, (index) => `xmlns:n${index}="u"`).join(' ')}/>`.repeat(4000)}</a>`,
  ]),
  'a todo of 5 MiB': inCalendar(() => ['PUT', 'a.ics', vtodo('a', ATTACHMENT)]),
  'a todo of 29,000 lines of labels': inCalendar(() => [
    'PUT',
    'a.ics',
    vtodo('a', ...times(29_000, () => `CATEGORIES:${'a,'.repeat(80)}`)),
  ]),
  'a todo of 12 long lines of labels': inCalendar(() => [
    'PUT',
    'a.ics',
    vtodo('a', ...times(12, () => `CATEGORIES:${'a,'.repeat(200_000)}`)),
  ]),
  'a series with 5,900 dates ticked': inCalendar(() => ['PUT', 's.ics', calendarOf(SERIES, ...ticks(5900))]),
  'a series of 5 MiB with 10 dates ticked': inCalendar(() => [
    'PUT',
    's.ics',
    calendarOf([...SERIES, ATTACHMENT], ...ticks(10)),
  ]),
  '48 text tests on 20 todos of 5 MiB': inCalendar(async ({ put }) => {
    for (let index = 0; index < 20; index++) await put(`${index}.ics`, vtodo(index, ATTACHMENT));
    return [
      'REPORT',
      '',
      queryOf(`<c:prop-filter name="ATTACH">${'<c:text-match>A</c:text-match>'.repeat(48)}</c:prop-filter>`),
    ];
  }),
  'deleting a parent of 2,000': inCalendar(async ({ put, user, listId }) => {
    await put('p.ics', vtodo('p', 'SUMMARY:Parent'));
    const [{ id: parentId }] = await user.must('GET', `/todos?listId=${listId}&q=Parent`);
    for (let count = 0; count < 2000; count++)
      await user.must('POST', '/todos', { title: 'Child', parentId });
    return ['DELETE', 'p.ics'];
  }),
};
