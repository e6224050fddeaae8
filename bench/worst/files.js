// Imports. All but the last are dry runs, which read the file and store nothing.
import { strToU8, zipSync } from 'fflate';
import { APP_FILES } from '../app-files.js';
import { sampleFile } from '../data.js';
import { TABLE_FILES } from '../table-files.js';
import { times } from './user.js';

const LARGEST = 64 * 2 ** 20;

/** A file of the largest size: the unit as often as it fits between the head and the tail. */
function filled(head, unit, tail = '', encoding = 'utf8') {
  const [first, each, last] = [head, unit, tail].map((text) => Buffer.from(text, encoding));
  const count = Math.floor((LARGEST - first.length - last.length) / each.length);
  return Buffer.concat([first, Buffer.alloc(count * each.length, each), last]);
}

const dry =
  (make, headers) =>
  ({ user }) =>
    user.ready('POST', '/import?dryRun=true', make(), headers);

const zipOf = (files) =>
  Buffer.from(zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)]))));

const NOTES = `${'Größe € '.repeat(50)}.`;
const calendar = (text) => `BEGIN:VCALENDAR\r\n${text}END:VCALENDAR\r\n`;
const lines = (count, make) => times(count, make).join('');
const PART = '--b\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\n';

export const FILES = {
  'json, 100,000 todos, with a key': dry(() => sampleFile(100_000), { 'idempotency-key': 'dry' }),
  'json, one chain of 100,000 subtasks': dry(() =>
    times(100_000, (id) => ({ id, parentId: id + 1, title: 'A', notes: NOTES })),
  ),
  'json, 1,000,000 comments on a todo': dry(() => [
    { title: 'A', comments: times(1_000_000, () => ({ body: 'a' })) },
  ]),
  'json, all empty arrays': dry(() => filled('{"other":[', '[],', '[]]}')),
  'json, one text': dry(() => filled('[{"title":"', '\\u20ac', '"}]')),
  'csv, 100,000 rows': dry(
    () => `title,due,notes\r\n${lines(100_000, (index) => `A ${index},2027-03-01 09:00,${NOTES}\r\n`)}`,
  ),
  'csv, short rows': dry(() => filled('title,due,notes\n', 'a\n')),
  'csv, cells of labels': dry(() => filled('title,labels\n', `A,${'a;'.repeat(1_900_000)}\n`)),
  'todoist, dates in words': dry(
    () => `TYPE,CONTENT,DATE\n${lines(10_000, (index) => `task,A @b,every day starting in ${index} days\n`)}`,
  ),
  'notion, 100,000 rows': dry(() => TABLE_FILES.notion(100_000)),
  'xlsx, 100,000 rows': dry(() => TABLE_FILES.xlsx(100_000)),
  'todotxt, 100,000 lines': dry(() =>
    lines(100_000, (index) => `(A) 2026-01-01 A ${index} +B @c due:2027-03-01 rec:1w\n`),
  ),
  'ics, 100,000 todos': dry(() =>
    calendar(
      lines(
        100_000,
        (index) => `BEGIN:VTODO\r\nUID:${index}\r\nSUMMARY:A\r\nDESCRIPTION:${NOTES}\r\nEND:VTODO\r\n`,
      ),
    ),
  ),
  'ics, one folded line': dry(() => filled('BEGIN:VCALENDAR\nBEGIN:VTODO\nSUMMARY:', '\n a')),
  'ics, lines of parameters': dry(() =>
    calendar(`X${`;a=${'b'.repeat(35)}`.repeat(10_000)}:a\r\n`.repeat(100)),
  ),
  'taskwarrior, 100,000 lines': dry(() =>
    lines(
      100_000,
      (index) => `${JSON.stringify({ description: `A ${index}`, entry: '20260101T090000Z', note: NOTES })}\n`,
    ),
  ),
  'google, 100,000 tasks in a zip': dry(() => APP_FILES.google(100_000)),
  'trello, 100,000 cards and items': dry(() => APP_FILES.trello(100_000)),
  'mstodo, bodies of HTML tags': dry(() => ({
    value: times(60, () => ({
      title: 'A',
      status: 'notStarted',
      body: { contentType: 'html', content: '<b></b>'.repeat(140_000) },
    })),
  })),
  'vikunja, empty projects': dry(() =>
    filled('[', `{"title":"${'a'.repeat(60)}","tasks":[],"child_projects":[]},`, '{}]'),
  ),
  'json-server, 490 different keys': dry(() =>
    times(100_000, (id) => ({ text: 'A', [`key${id % 490}`]: id })),
  ),
  'json-server, 49,000 collections': dry(() =>
    Object.fromEntries(times(49_000, (id) => [id ? `c${id}` : 'tasks', [{ text: 'A' }]])),
  ),
  'markdown, lines of signs': dry(() => filled('', `- [ ] A ${'🔼 📅 ` '.repeat(2000)}\n`)),
  'markdown, blank margins': dry(() => filled('', `${' >'.repeat(450_000)}\n`, '- [ ] A')),
  'a zip of 60,000 pages': dry(() => zipOf(times(60_000, (id) => [`${id}.md`, 'A page']))),
  'a zip of 64 MiB of spaces': dry(() => zipOf([['a.txt', ' '.repeat(LARGEST)]])),
  'only carriage returns': dry(() => filled('', '\r', 'a')),
  'Windows-1252': dry(() => filled('', `caf\xe9 \x80${' a'.repeat(400)}\r\n`, '', 'latin1')),
  'UTF-16': dry(() => filled('\ufeff', `${NOTES}\r\n`, '', 'utf16le')),
  'in a form': dry(() => filled(PART, '\r\n-', '\r\n--b--\r\n'), {
    'content-type': 'multipart/form-data; boundary=b',
  }),
  'storing 100,000 todos': ({ user }) => user.ready('POST', '/import', sampleFile(100_000)),
};
