// Has the last release write a small database on each engine, and keeps it in test/released with what
// that release answered. test/released.spec.ts opens them. Run it once for each release.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { startPostgres } from './postgres.js';
import { buildRelease, RELEASE } from './release.js';
import { root } from './run.js';

const PUBLIC_URL = 'https://todo.example.com';
const PASSWORD = 'only for this fixture';
const CALENDAR = [
  'BEGIN:VCALENDAR',
  'VERSION:2.0',
  'PRODID:-//Example//Phone//EN',
  'BEGIN:VTODO',
  'UID:from-a-phone',
  'DTSTAMP:20260101T090000Z',
  'SUMMARY:From a phone',
  'X-PHONE-COLOR:teal',
  'END:VTODO',
  'END:VCALENDAR',
  '',
].join('\r\n');
const target = `${root}test/released/format-${RELEASE.format}`;
const release = buildRelease();
const { createApp } = await import(`${release}/dist/bundle/index.js`);

async function fill(database) {
  const app = await createApp({ database, publicUrl: PUBLIC_URL, signup: true });
  const clientOf =
    (token) =>
    async (method, url, payload, headers = {}) => {
      const answer = await app.inject({
        method,
        url,
        payload,
        headers: { ...headers, ...(token && { authorization: `Bearer ${token}` }) },
      });
      if (answer.statusCode >= 300) throw new Error(`${method} ${url}: ${answer.body}`);
      if (!/json/.test(answer.headers['content-type'])) return answer.body;
      return Object.defineProperty(answer.json(), 'link', { value: answer.headers.link });
    };
  const grants = {};
  for (const [name, timeZone] of [
    ['ann', 'Europe/Berlin'],
    ['bob', 'Pacific/Auckland'],
  ]) {
    const login = { email: `${name}@example.com`, password: PASSWORD };
    await clientOf()('POST', '/auth/register', { ...login, timeZone });
    grants[name] = await clientOf()('POST', '/auth/login', login);
  }
  const [ann, bob] = [clientOf(grants.ann.accessToken), clientOf(grants.bob.accessToken)];

  const { id: listId } = await ann('POST', '/lists', { name: 'Café 牛乳', color: 'teal' });
  await ann('POST', `/lists/${listId}/invitations`, { email: 'bob@example.com', role: 'editor' });
  await bob('POST', `/invitations/${(await bob('GET', '/invitations'))[0].id}/accept`);
  const { id: laterId } = await bob('POST', '/lists', { name: 'Later', archived: true });
  await bob('POST', `/lists/${laterId}/invitations`, { email: 'ann@example.com', role: 'viewer' });

  const add = (fields) => ann('POST', '/todos', { listId, ...fields });
  const first = await add({
    title: 'Rent',
    due: '2031-01-31T08:00:00Z',
    recurrence: 'FREQ=MONTHLY;COUNT=3',
    labels: ['Bills'],
  });
  await add({
    title: 'Check the meter',
    parentId: first.id,
    assigneeId: grants.bob.user.id,
    order: 0.1 + 0.2,
  });
  const { nextId: seriesId } = await ann('PATCH', `/todos/${first.id}`, { completed: true });
  const noted = await bob('POST', '/todos', {
    title: 'Ünï 🥛',
    notes: 'Two\nlines',
    due: '2031-01-10',
    priority: 'high',
    listId,
  });
  await bob('POST', `/todos/${noted.id}/comments`, { body: 'Oat, please' });
  const trashed = await add({ title: 'Trashed' });
  await add({ title: 'Trashed along', parentId: trashed.id });
  await ann('DELETE', `/todos/${trashed.id}`);
  const file = '(A) Imported +Errands t:2031-01-01 due:2031-02-01\n';
  await ann('POST', '/import', file, { 'content-type': 'text/plain' });

  const { key } = await ann('POST', '/api-keys', { name: 'Script', scope: 'write' });
  await ann('POST', `/todos/${noted.id}/reminders`, { at: '2099-01-01T09:00:00Z' });
  await ann('POST', `/todos/${noted.id}/comments`, { body: 'Noted' });
  await ann('POST', '/compat/todos', { title: 'From an app', place: 'Its own key' });
  const object = `/dav/calendars/${grants.ann.user.id}/list-${listId}/from-a-phone.ics`;
  const phone = { authorization: `Basic ${btoa(`ann@example.com:${key}`)}` };
  await clientOf()('PUT', object, CALENDAR, { ...phone, 'content-type': 'text/calendar' });
  const calendar = { path: object, text: await clientOf()('GET', object, undefined, phone) };

  const { cursor: since } = await ann('GET', '/changes');
  const retried = await ann('POST', '/todos', { title: 'Sent once' }, { 'idempotency-key': 'once' });
  const nextPage = /<(.+)>/
    .exec((await ann('GET', '/todos?sort=due&limit=2')).link)[1]
    .replace(PUBLIC_URL, '');

  const answers = {};
  const reads = [
    '/users/me',
    '/api-keys',
    '/lists',
    `/lists/${listId}/members`,
    '/invitations',
    '/labels',
    '/export',
    '/compat/todos',
    `/todos/${noted.id}/reminders`,
  ];
  const pages = [
    '/todos',
    '/todos?trashed=true',
    '/todos?q=uni',
    nextPage,
    `/todos/${noted.id}/comments`,
    `/changes?since=${since}`,
  ];
  // Every page of a first sync, so that each kind of cursor is kept.
  for (let path = '/changes?limit=2'; !answers[path];) {
    answers[path] = await ann('GET', path);
    path = `/changes?limit=2&since=${answers[path].cursor}`;
  }
  for (const path of [...reads, ...pages]) answers[path] = await ann('GET', path);
  await app.close();
  const { refreshToken } = grants.ann;
  return {
    madeAt: new Date(),
    publicUrl: PUBLIC_URL,
    password: PASSWORD,
    refreshToken,
    key,
    since,
    seriesId,
    trashedId: trashed.id,
    retried,
    file,
    calendar,
    answers,
  };
}

const keep = (name, content) =>
  writeFileSync(`${target}/${name}`, name.endsWith('.gz') ? gzipSync(content) : content);
mkdirSync(target, { recursive: true });

const file = `${root}.cache/fixture.sqlite`;
rmSync(file, { force: true });
keep('sqlite.json', JSON.stringify(await fill(file)));
keep('sqlite.db.gz', readFileSync(file));

const postgres = await startPostgres();
process.on('exit', postgres.remove);
keep('postgres.json', JSON.stringify(await fill(postgres.url)));
// Less the commands that only psql knows.
keep(
  'postgres.sql',
  execFileSync('pg_dump', ['--inserts', '--no-owner', postgres.url], { encoding: 'utf8' }).replace(
    /^(\\|--).*\n/gm,
    '',
  ),
);

for (const name of ['openapi.json', 'schema.graphql']) keep(`${name}.gz`, readFileSync(`${release}/${name}`));
