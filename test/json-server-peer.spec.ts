import { once } from 'node:events';
import { createRequire } from 'node:module';
import { describe, expect, it, onTestFinished } from 'vitest';
import { parseSeed } from '../src/protocols/json-server/seed/seed-file.js';
import { SeedService } from '../src/protocols/json-server/seed/seed.service.js';
import { start } from './support/app.js';
import { seeded } from './support/random.js';

const jsonServer = createRequire(import.meta.url)('json-server');

const SEED = {
  users: [
    { id: 1, name: 'Ann', address: { city: 'Oslo' } },
    { id: 2, name: 'Bob' },
    { id: 3, name: 'Zoë' },
  ],
  todos: [
    { userId: 1, id: 1, title: 'Buy milk', completed: false },
    { userId: 2, id: 7, text: 'Call Zoë', done: true, tags: ['a', 'b'] },
  ],
  notes: [{ id: 1, todoId: 7, body: 'Milk' }],
};
const TEXTS = ['Buy milk', ' padded ', '', 'MILK', 'été', '日本', 'a\u0000b', '<b>', 'x'.repeat(1001)];
const VALUES: Record<string, unknown[]> = {
  title: TEXTS,
  text: TEXTS,
  description: TEXTS,
  completed: [true, false],
  done: [true, false, null],
  userId: [1],
  priority: ['high', 'Moyen', 'none', null],
  due: ['2027-03-05', '2027-03-05T08:00', '2027-03-05T08:00:00+01:00', null, ''],
  labels: [['a'], ['A', 'a'], [' b '], []],
  notes: ['', 'Some', null],
  order: [1, -2.5, 10],
  rank: [0, 2, 10, 2.5, null],
  tags: [[], ['a'], ['a', 'b']],
  meta: [{ n: 1 }, { n: 2, deep: { word: 'milk' } }, {}],
  listId: [99],
  recurrence: ['FREQ=DAILY'],
  version: [5],
  createdAt: ['yesterday'],
  extra: [{ a: 1 }, { b: 2 }],
};
const PARAMETERS =
  `completed=true completed=false done=true userId=1 userId=2 id=1&id=7 id[]=2&id[]=8 id_ne=1 id_gte=3 id_lte=8
  title=MILK title= title_ne=MILK title_like=milk title_like=^b.*k$ text_like=é|日 priority=Moyen priority_ne=high
  due_gte=2027-03-05T due_lte=2027-03-05 rank_gte=2 rank_lte=9 rank=0 meta.n=2 meta.n_gte=1 tags=a tags[0]=a tags.0=a tags_like=b
  tags.length=2 address.city=Oslo nowhere=1 nowhere_ne=1 q=milk q=2 q=true q= _sort=id&_order=desc _sort=title _sort=text&_order=DESC
  _sort=rank,id&_order=desc,asc _sort=meta.n _sort=completed,due _sort=nowhere _limit=2 _limit=0 _limit=-1&_page= _limit=x _start=1&_end=4 _start=2
  _start=-3&_end=-1 _start=1&_limit=3 _page=1 _page=2&_limit=2 _page=1&_limit=3 _page=9&_limit=2 _embed=todos _embed=notes _=123`.split(
    /\s+/,
  );

async function startPeer() {
  const server = jsonServer
    .create()
    .use(jsonServer.router(structuredClone(SEED)))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

describe('the dialect', () => {
  it.each([1, 2, 3])('answers random writes and queries as json-server 0.17 does (seed %d)', async (seed) => {
    const { app, api } = await start();
    await app.get(SeedService).apply(parseSeed(JSON.stringify(SEED)), false);
    const bases = [await startPeer(), `${api.url}/compat`];
    const { below, pick } = seeded(seed);
    const some = <T>(items: T[], most: number) => Array.from({ length: below(most + 1) }, () => pick(items));
    const record = () =>
      Object.fromEntries(some(Object.keys(VALUES), 5).map((name) => [name, pick(VALUES[name]!)]));
    const query = () => {
      // A name that both come with is left out: json-server fails on two of _sort or _limit.
      const pairs = some(PARAMETERS, 3).filter((pair, index, all) =>
        all
          .slice(0, index)
          .every((other) => !pair.split('&').some((part) => other.includes(part.replace(/[[=].*/, '')))),
      );
      return encodeURI(pairs.join('&'));
    };
    const collection = () => pick(['todos', 'todos', 'todos', 'users']);
    let given = 100;
    const requests: (() => [string, string, object?])[] = [
      () => [
        'POST',
        `/${collection()}`,
        { ...record(), ...pick([{}, {}, { id: 0 }, { id: (given += 50) }]) },
      ],
      () => ['POST', '/users/1/todos', record()],
      () => ['PATCH', `/${collection()}/${1 + below(12)}`, { ...record(), ...pick([{}, { id: 55 }]) }],
      () => [
        'PUT',
        `/${collection()}/${1 + below(12)}`,
        { ...record(), [pick(['title', 'text'])]: pick(TEXTS) },
      ],
      // The first user stays, or json-server would clear away every later record that names them.
      () => ['DELETE', `/${collection()}/${2 + below(11)}`, pick([undefined, { id: 1 }])],
      () => ['GET', `/${collection()}/${1 + below(12)}?${pick(['', '_embed=notes', '_embed=todos'])}`],
      () => ['GET', '/todos?userId_gte=1&_expand=user'],
      () => ['GET', `/users/${1 + below(2)}/todos`],
      () => ['GET', '/notes'],
      ...Array.from({ length: 5 }, () => (): [string, string] => ['GET', `/${collection()}?${query()}`]),
    ];

    for (let step = 0; step < 220; step++) {
      const [method, path, body] = pick(requests)();
      const [theirs, ours] = await Promise.all(
        bases.map(async (base) => {
          const response = await fetch(base + path, {
            method,
            headers: { 'content-type': 'application/json' },
            body: JSON.stringify(body),
          });
          const headers = ['x-total-count', 'link', 'location'].map((name) =>
            response.headers.get(name)?.replaceAll(base, ''),
          );
          // json-server's own Location for this leads nowhere.
          headers[2] &&= headers[2].replace('/users/1/todos/', '/todos/');
          return {
            status: response.status,
            headers,
            body: await response.text().then((text) => (response.status < 500 ? JSON.parse(text) : text)),
          };
        }),
      );
      expect(ours, `${step}: ${method} ${path} ${JSON.stringify(body)}`).toEqual(theirs);
    }
  });
});
