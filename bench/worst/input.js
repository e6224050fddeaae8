// Small requests that are hard to check or to work out.
import { times } from './user.js';

const dayAt = (index) => new Date(Date.UTC(2027, 0, 1 + index)).toISOString().slice(0, 10);
const weeksTo = (last, position) =>
  `FREQ=YEARLY;BYWEEKNO=${times(last, (index) => index + 1)};BYDAY=MO,TU,WE,TH,FR,SA,SU;BYSETPOS=${position}`;
const nested = (levels) => (levels === 0 ? [] : [nested(levels - 1)]);
/** Accents in the order that takes longest to normalise. */
const accents = (count) => `a${'\u0301'.repeat(count / 2)}${'\u0316'.repeat(count / 2)}`;
const creating = (count, make) => ({
  operations: times(count, (index) => ({ op: 'create', data: make(index) })),
});
const post =
  (path, body, headers) =>
  ({ user }) =>
    user.ready('POST', path, body, headers);

const FILE_PART = '--b\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\na\r\n';

export const INPUT = {
  'recurrence, 100 fruitless rules imported': post(
    '/import',
    times(100, (index) => ({ title: 'A', due: dayAt(index), recurrence: 'FREQ=DAILY;BYSETPOS=2' })),
  ),
  'recurrence, one fruitless rule': post('/todos', {
    title: 'A',
    due: dayAt(0),
    recurrence: weeksTo(51, 360),
  }),
  'recurrence, a batch of 500 rare rules': post(
    '/todos/batch',
    creating(500, (index) => ({ title: 'A', due: dayAt(index), recurrence: weeksTo(53, 365) })),
  ),
  'a batch of 500': post(
    '/todos/batch',
    creating(500, (index) => ({ title: `A ${index}`, labels: times(50, (label) => `label ${label}`) })),
  ),
  'a batch of 500, the last invalid': post(
    '/todos/batch',
    creating(500, (index) => ({
      title: index < 499 ? 'A' : '',
      labels: times(50, String),
      extra: { a: times(500, () => ({})) },
    })),
  ),
  'sign-in with nested arrays': post('/auth/login', {
    email: times(24_000, () => nested(19)),
    password: 'a',
  }),
  'sign-in with 500,000 accents': post('/auth/login', { email: accents(500_000), password: 'a' }),
  'notes of 50,000 accents': post('/todos', { title: 'A', notes: accents(49_998) }),
  '250,000 labels': post('/todos', { title: 'A', labels: times(250_000, () => 'a') }),
  '90,000 keys in extra, with a key': post(
    '/todos',
    { title: 'A', extra: Object.fromEntries(times(90_000, (index) => [`k${index}`, 0])) },
    { 'idempotency-key': 'keys' },
  ),
  '340,000 objects, with a key': post(
    '/todos',
    { title: times(340_000, () => ({})) },
    { 'idempotency-key': 'many' },
  ),
  '3,500 unknown parameters': ({ user }) =>
    user.ready('GET', `/todos?${times(3500, (index) => index.toString(36)).join('&')}`),
  'quick add, the first': post('/todos/quick', { text: 'Pay rent tomorrow at 5pm' }),
  'quick add, 2,000 characters of dates': post('/todos/quick', { text: 'mon 1pm '.repeat(250) }),
  'quick add, 2,000 characters of spans': post('/todos/quick', { text: '1 d '.repeat(500) }),
  'a form of 15,000 files': post('/compat/todos', `${FILE_PART.repeat(15_000)}--b--\r\n`, {
    'content-type': 'multipart/form-data; boundary=b',
  }),
  'a form of 500,000 fields': post('/compat/todos', 'a&'.repeat(500_000), {
    'content-type': 'application/x-www-form-urlencoded',
  }),
};
