import { DataSource } from 'typeorm';
import { describe, expect, it, vi } from 'vitest';
import { PRIORITIES } from '../src/shared/priority.js';
import { SORTS } from '../src/todos/querying/todo-sort.js';
import { setClock, shareServer, start } from './support/app.js';
import { refusal } from './support/client.js';
import { seeded } from './support/random.js';
import { share, sharedList } from './support/sharing.js';

const startShared = shareServer();

describe('search', () => {
  it('finds every word in any script, whatever its case and accents, and takes wildcards as text', async () => {
    const { api } = await startShared();
    const found = {
      тест: 'Тест',
      cafe: 'Café',
      牛乳: '牛乳を買う',
      STRASSE: 'Straße',
      οδοσ: 'ΟΔΌΣ',
      istanbul: 'İstanbul',
      lodz: 'Łódź',
      パン: 'ﾊﾟﾝ',
      ハン: 'ハン',
      '%': '100%',
      _: 'a_b',
      '!': 'Now!',
      '\\': 'C:\\',
      "it's": 'It’s',
      '"': '"Quoted"',
      'notes  TWO': 'Two',
    };
    for (const title of Object.values(found))
      await api.add(title, { notes: title === 'Two' ? 'In the notes' : '' });
    for (const [q, title] of Object.entries(found))
      expect(await api.titles(`q=${encodeURIComponent(q)}`), q).toEqual([title]);
  });

  it('looks where qIn says, and takes each word from any of those places', async () => {
    const { api } = await startShared();
    await api.add('Café');
    await api.add('Noted', { notes: 'café' });
    await api.add('Labelled', { labels: ['CAFÉ'] });
    const talk = await api.add('Discussed');
    for (const body of ['At the café', 'on Friday']) await api.ok('POST', `${talk.url}/comments`, { body });

    for (const [query, titles] of Object.entries({
      'q=cafe': ['Café', 'Noted'],
      'q=cafe&qIn=title': ['Café'],
      'q=cafe&qIn=notes': ['Noted'],
      'q=cafe&qIn=labels,comments': ['Labelled', 'Discussed'],
      'q=friday+cafe+discussed&qIn=title,comments': ['Discussed'],
      'q=friday+discussed&qIn=comments': [],
    })) {
      expect(await api.titles(query), query).toEqual(titles);
    }
    expect(refusal(await api.get('/todos?q=a&qIn=title,body'))).toEqual([400, 'invalid_input', 'qIn']);
  });

  it('reads past a thousand comments', async () => {
    const { api } = await startShared();
    const talk = (...last: string[]) => [...Array(1100).fill('Yes'), ...last].map((body) => ({ body }));
    const todos = [talk('Found'), talk(), [{ body: 'Found' }]].map((comments, index) => ({
      title: `${index}`,
      comments,
    }));
    await api.ok('POST', '/import?format=json', { ...(await api.read('/export')), todos });

    expect(await api.titles('q=found&qIn=comments')).toEqual(['0', '2']);
  });
});

describe('labels', () => {
  it('are trimmed, and match whole and without regard to case', async () => {
    const { api } = await startShared();
    const todo = await api.add('Both', { labels: [' Über ', 'über', 'home'] });
    await api.add('One', { labels: ['ÜBER', 'homework'] });
    await api.ok('DELETE', (await api.add('Trashed', { labels: ['gone'] })).url);

    expect((await api.change(todo, { notes: 'Labels stay' })).labels).toEqual(['Über', 'home']);
    expect([await api.titles('label=%C3%BCber'), await api.titles('label=%C3%BCber&label=HOME')]).toEqual([
      ['Both', 'One'],
      ['Both'],
    ]);
    expect(await api.read('/labels')).toEqual([
      { name: 'home', count: 1 },
      { name: 'homework', count: 1 },
      { name: 'Über', count: 2 },
    ]);
  });

  it('are renamed, merged and removed wherever the caller may edit, and the feed says so', async () => {
    const { ann, bob, listId } = await sharedList(startShared);
    const viewed = await ann.ok('POST', '/lists', { name: 'Viewed' });
    await share(ann, viewed, bob, 'viewer');
    const shared = await ann.add('Shared', { listId, labels: ['A/B', 'c'] });
    const readOnly = await ann.add('Read only', { listId: viewed.id, labels: ['a/b'] });
    const trashed = await bob.ok('DELETE', (await bob.add('Trashed', { labels: ['a/b'] })).url);
    const { cursor } = await ann.read('/changes');

    await bob.ok('PATCH', '/labels/a%2Fb', { name: ' C ' });

    expect((await ann.read(`/changes?since=${cursor}`)).changes).toMatchObject([
      { id: shared.id, data: { labels: ['C'], version: 2, updatedBy: bob.id } },
    ]);
    expect(await ann.read(readOnly.url)).toEqual(readOnly);
    expect((await bob.ok('POST', `${trashed.url}/restore`)).labels).toEqual(['C']);
    expect(await bob.titles('label=c')).toEqual(['Shared', 'Trashed']);

    await bob.ok('DELETE', '/labels/c');
    expect(await bob.read('/labels')).toEqual([{ name: 'a/b', count: 1 }]);
    expect(refusal(await bob.delete('/labels/%00'))).toEqual([400, 'invalid_input', 'name']);
  });
});

describe('a start', () => {
  it("has come once its instant has, or its day in the caller's zone", async () => {
    const { api } = await startShared();
    setClock('2027-03-02T03:00:00Z');
    await api.ok('PATCH', '/users/me', { timeZone: 'America/Los_Angeles' });
    const come = [null, '2027-03-01', '2027-03-02T03:00:00Z'];
    const ahead = ['2027-03-02', '2027-03-02T03:00:01Z'];
    for (const start of [...come, ...ahead]) await api.add(String(start), { start });

    expect([await api.titles('started=true'), await api.titles('started=false')]).toEqual([
      come.map(String),
      ahead,
    ]);
  });
});

describe('a due date', () => {
  it('stays a day, or comes back in UTC', async () => {
    const { api } = await startShared();
    for (const [due, stored] of [
      ['2027-03-01', '2027-03-01'],
      ['2027-03-01t00:30:00.1234+13:45', '2027-02-28T10:45:00.123Z'],
    ]) {
      expect((await api.read((await api.add('Due', { due })).url)).due).toBe(stored);
    }
  });

  it.each([
    [{ due: '2027-02-30' }, 'does not exist'],
    [{ due: '2027-02-30T09:00:00Z' }, 'does not exist'],
    [{ due: '2027-03-01T09:00:00' }, 'no offset'],
    [{ due: '0001-01-01T00:00:00+10:00' }, 'years'],
    [{ due: 'tomorrow' }, 'must be a day'],
    [{ timeZone: 'Mars/Olympus' }, 'unknown time zone'],
    [{ timeZone: 'PST' }, 'unknown time zone'],
  ])('is refused as %o', async (fields, cause) => {
    const { api } = await startShared();
    expect((await api.post('/todos', { title: 'Due', ...fields })).body).toMatchObject({
      status: 400,
      detail: expect.stringContaining(cause),
    });
  });

  it('sorts and is found within its own day, beyond twelve hours from UTC', async () => {
    const { api } = await startShared();
    await api.ok('PATCH', '/users/me', { timeZone: 'Pacific/Auckland' });
    const dues = ['2027-01-10T23:30:00+13:00', '2027-01-10', '2027-01-11T00:30:00+13:00', '2027-01-11'];
    for (const due of dues.toReversed()) await api.add(due, { due });

    expect(await api.titles('sort=due')).toEqual(dues);
    expect(await api.titles('sort=due&dueFrom=2027-01-11')).toEqual(dues.slice(2));
    expect(await api.titles('sort=due&dueTo=2027-01-10')).toEqual(dues.slice(0, 2));
  });

  it("is judged by the days of the caller's zone", async () => {
    const { api } = await startShared();
    setClock('2027-03-02T03:00:00Z');
    for (const due of ['2027-03-01', '2027-03-02', '2027-03-02T02:00:00Z', '2027-03-02T08:00:00Z'])
      await api.add(due, { due });
    await api.add('Done', { due: '2020-01-01', completed: true });
    const seen = async (timeZone: string) => {
      await api.ok('PATCH', '/users/me', { timeZone });
      return [await api.titles('overdue=true'), await api.titles('dueFrom=2027-03-02&dueTo=2027-03-02')];
    };

    expect(await seen('America/Los_Angeles')).toEqual([
      ['2027-03-02T02:00:00Z'],
      ['2027-03-02', '2027-03-02T08:00:00Z'],
    ]);
    expect(await seen('Pacific/Kiritimati')).toEqual([
      ['2027-03-01', '2027-03-02T02:00:00Z'],
      ['2027-03-02', '2027-03-02T02:00:00Z', '2027-03-02T08:00:00Z'],
    ]);
  });
});

describe('filters, sorts and paging', () => {
  const FILTERS: Record<string, (todo: any) => boolean> = {
    'completed=false': (todo) => !todo.completed,
    'listId=2': (todo) => todo.listId === 2,
    'archived=true': (todo) => todo.listId === 2,
    'archived=false': (todo) => todo.listId !== 2,
    'parentId=none': (todo) => todo.parentId === null,
    'parentId=1': (todo) => todo.parentId === 1,
    'assigneeId=1': (todo) => todo.assigneeId === 1,
    'label=A': (todo) => todo.labels.includes('a'),
    'priority=high': (todo) => todo.priority === 'high',
    'dueFrom=2020-03-02': (todo) => todo.due >= '2020-03-02',
    'dueTo=2020-03-02': (todo) => todo.due < '2020-03-03' && todo.due !== null,
    'overdue=false': (todo) => todo.completed || todo.due === null,
    'q=milk': (todo) => todo.title === 'Milk',
  };
  const keyOf = (todo: any, name: string) => {
    if (name === 'due')
      return todo.due && Date.parse(todo.due.length === 10 ? `${todo.due}T12:00Z` : todo.due);
    return name === 'priority'
      ? PRIORITIES.indexOf(todo.priority)
      : name === 'order'
        ? todo.order
        : Date.parse(todo[name]);
  };

  it('combine as they would in memory, at one cost a page', async () => {
    const { api, app } = await start();
    const { pick, below } = seeded(5);
    await api.ok('PATCH', '/users/me', { timeZone: 'UTC' });
    await api.ok('POST', '/lists', { name: 'Second', archived: true });
    const todos = [await api.add('First')];
    while (todos.length < 50) {
      todos.push(
        await api.add(pick(['Milk', 'Eggs']), {
          ...pick([{}, { listId: 2 }, { parentId: 1 }]),
          completed: !below(3),
          order: below(8) / 3,
          priority: pick(PRIORITIES),
          assigneeId: pick([null, 1]),
          labels: pick([[], ['a'], ['ab']]),
          due: pick([
            null,
            '2020-03-01',
            '2020-03-02',
            '2020-03-02T12:00:00Z',
            '2020-03-02T00:00:00Z',
            '2020-03-03T00:00:00Z',
          ]),
        }),
      );
    }

    for (const sort of SORTS) {
      const [name, sign] = [sort.replace('-', ''), sort.startsWith('-') ? -1 : 1];
      const sorted = todos.toSorted(
        (a, b) =>
          Number(keyOf(a, name) === null) - Number(keyOf(b, name) === null) ||
          sign * (keyOf(a, name) - keyOf(b, name) || a.id - b.id),
      );
      for (const filter of Object.keys(FILTERS)) {
        const chosen = [...new Set([filter, pick([filter, 'completed=false', 'q=milk'])])];
        const query = `/todos?${chosen.join('&')}&sort=${sort}&limit=${4 + below(8)}`;
        expect(await api.walk(query), query).toEqual(
          sorted.filter((todo) => chosen.every((each) => FILTERS[each]!(todo))),
        );
      }
    }

    const queries = vi.spyOn(app.get(DataSource).logger, 'logQuery');
    for (const limit of [1, 50]) await api.read(`/todos?limit=${limit}`);
    expect(queries).toHaveBeenCalledTimes(4);
  });
});
