import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PRIORITIES } from '../src/shared/priority.js';
import { start } from './support/app.js';
import type { Client } from './support/client.js';

const PIECES = [
  'word',
  'É牛😀',
  ' ',
  ',',
  ';',
  '"',
  "'",
  '\\',
  '\\n',
  '=1+1',
  '-',
  '+x',
  '@y',
  'x ',
  '(A) ',
  'due:2027-01-01',
  '["',
  'END:VTODO',
  ' #tag',
  '- [ ] ',
  '```',
  '<!--',
  '📅 2027-01-01',
  '\t',
  '\n',
];
const textOf = (pieces: string[]) =>
  fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 12 })
    .map((parts) => parts.join(''))
    .filter((text) => text.trim() !== '');
const [text, line] = [textOf(PIECES), textOf(PIECES.slice(0, -2))];
const due = fc.constantFrom('2027-01-31', '2027-03-27T01:30:00Z');

const accounts = fc.record({
  lists: fc.array(
    fc.record({
      name: fc.oneof(line, fc.constant('Twin')),
      color: fc.constantFrom(null, '#123456'),
      archived: fc.boolean(),
    }),
    { maxLength: 4 },
  ),
  todos: fc.array(
    fc.record({
      fields: fc.record({
        title: text,
        notes: fc.oneof(text, fc.constant('')),
        priority: fc.constantFrom(...PRIORITIES),
        labels: fc.array(line, { maxLength: 3 }),
        order: fc.constantFrom(undefined, 1, 0.1),
        timeZone: fc.constantFrom('UTC', 'Europe/Berlin'),
        start: fc.constantFrom(null, '2027-01-20', '2027-01-31', '2027-01-25T08:00:00Z', '2027-06-01'),
        skipMissed: fc.boolean(),
      }),
      schedule: fc.oneof(
        fc.constant({}),
        fc.record({ due }),
        fc.record({
          due,
          recurrence: fc.constantFrom('FREQ=MONTHLY', 'FREQ=DAILY;INTERVAL=2'),
          repeatFrom: fc.constantFrom('due', 'completion'),
        }),
      ),
      comments: fc.array(text, { maxLength: 2 }),
      place: fc.nat(30),
      fate: fc.constantFrom('open', 'open', 'assigned', 'completed', 'trashed'),
    }),
    { maxLength: 12, size: 'max' },
  ),
});

async function fill(api: Client & { id: number }, { lists, todos }: any) {
  const places: object[] = [{}];
  for (const list of lists) places.push({ listId: (await api.ok('POST', '/lists', list)).id });
  const made = [];
  for (const { fields, schedule, comments, place, fate } of todos) {
    const todo = await api.add('', {
      ...fields,
      ...schedule,
      ...places[place % places.length],
      assigneeId: fate === 'assigned' ? api.id : null,
    });
    for (const body of comments) await api.ok('POST', `${todo.url}/comments`, { body });
    places.push({ parentId: todo.id });
    made.unshift({ todo, fate });
  }
  for (const { todo, fate } of made) {
    if (fate === 'completed') await api.change(todo, { completed: true });
    if (fate === 'trashed') await api.ok('DELETE', todo.url);
  }
}

/** All that the routes show, with each id replaced by a position. */
async function contents(api: Client) {
  const lists = await api.read('/lists');
  const todos = [...(await api.read('/todos')), ...(await api.read('/todos?trashed=true'))];
  const at = (items: any[], id: number) => items.findIndex((item) => item.id === id);
  const described = todos.map(
    async ({ id, url, createdBy, updatedBy, listId, parentId, nextId, assigneeId, ...todo }) => ({
      ...todo,
      list: at(lists, listId),
      parent: at(todos, parentId),
      parentTitle: todos[at(todos, parentId)]?.title,
      next: at(todos, nextId),
      assigned: assigneeId !== null,
      comments: todo.deletedAt
        ? []
        : (await api.read(`${url}/comments`)).map(({ id, todoId, author, ...comment }: any) => comment),
    }),
  );
  // A list's version is not in the file: an import may write to a list that exists, and its version only rises.
  return { lists: lists.map(({ id, version, ...list }: any) => list), todos: await Promise.all(described) };
}

async function roundTrip(format: string, compare: (from: Client, to: Client) => Promise<void>) {
  const { signUp } = await start();
  let count = 0;
  await fc.assert(
    fc.asyncProperty(accounts, async (account) => {
      const [from, to] = [await signUp(`from${++count}`), await signUp(`to${count}`)];
      await fill(from, account);
      const file = (await from.get(`/export?format=${format}`)).text;
      expect(await to.ok('POST', '/import', file), file).toMatchObject({ format, warnings: [] });
      expect((await to.ok('POST', '/import', file)).created).toBe(0);
      await compare(from, to);
    }),
    { seed: 7, numRuns: 12, endOnFailure: true },
  );
}

/** The live todos, as far as a format can express them, in any order. */
const comparing = (view: (todo: any) => unknown) => async (from: Client, to: Client) => {
  const seen = async (api: Client) =>
    (await contents(api)).todos
      .filter((todo) => !todo.deletedAt)
      .map((todo) => JSON.stringify(view(todo)))
      .sort();
  expect(await seen(to)).toEqual(await seen(from));
};
const rich = (todo: any) => [
  ...[
    'title',
    'notes',
    'completed',
    'priority',
    'labels',
    'due',
    'start',
    'timeZone',
    'recurrence',
    'repeatFrom',
    'parentTitle',
  ].map((name) => todo[name]),
  todo.completedAt?.slice(0, 19),
  todo.list === 0,
  todo.comments.map(({ body }: any) => body),
];

describe('exporting and importing', () => {
  it('json loses nothing but ids, even in the trash', () =>
    roundTrip('json', async (from, to) => {
      expect(await contents(to)).toEqual(await contents(from));
      const restored = async (api: Client) => {
        for (const { url } of await api.read('/todos?trashed=true&parentId=none'))
          await api.ok('POST', `${url}/restore`);
        return (await contents(api)).todos.map(({ updatedAt, ...todo }) => todo);
      };
      expect(await restored(to)).toEqual(await restored(from));
    }));

  it.each(['csv', 'ics'])('%s keeps all that it can express', (format) => roundTrip(format, comparing(rich)));

  it('markdown keeps all that it can express', () =>
    roundTrip(
      'markdown',
      comparing((todo) => [
        [todo.title, todo.notes, todo.parentTitle].map((text) => text?.trim().split(/\s+/)),
        [todo.due, todo.start, todo.completedAt].map((moment) => moment?.slice(0, 10)),
        [todo.completed, todo.priority, todo.recurrence, todo.repeatFrom, todo.list === 0],
        todo.labels.length > 0,
      ]),
    ));

  it('todotxt keeps all that it can express', () =>
    roundTrip(
      'todotxt',
      comparing((todo) => [
        todo.title.trim().split(/\s+/),
        todo.completed,
        todo.priority,
        todo.due?.slice(0, 10),
        todo.start?.slice(0, 10),
        todo.recurrence,
        todo.repeatFrom,
        todo.list === 0,
        todo.labels.map((label: string) => label.replace(/ +/g, '_')),
      ]),
    ));
});

it("json brings back a postponed series with its start, and the series' own date", async () => {
  const { signUp } = await start();
  const [from, to] = [await signUp('from'), await signUp('to')];
  const series = {
    due: '2037-03-02',
    start: '2037-03-01',
    recurrence: 'FREQ=WEEKLY;COUNT=3',
    skipMissed: true,
  };
  await from.ok('POST', `${(await from.add('Bins', series)).url}/postpone`, { due: '2037-03-04' });
  await to.ok('POST', '/import', (await from.get('/export')).text);

  expect(await contents(to)).toEqual(await contents(from));
  const [copy] = JSON.parse((await to.get('/export')).text).todos;
  expect(copy).toMatchObject({
    due: '2037-03-04',
    seriesDue: '2037-03-02',
    seriesStart: '2037-03-02',
    occurrence: 1,
    skipMissed: true,
  });
});

describe('exported text', () => {
  it('is no formula, and forges no record', async () => {
    const { api } = await start();
    await api.add('=cmd()\rEND:VTODO\u2028x forged', { notes: ' @SUM(A1)', labels: ['+a'] });
    const file = async (format: string) => (await api.get(`/export?format=${format}`)).text;

    expect(await file('csv')).toContain(`1,"'=cmd()\rEND:VTODO\u2028x forged",false,,none,'+a,,"' @SUM(A1)"`);
    expect(await file('todotxt')).toMatch(/^[\d-]{10} =cmd\(\) END:VTODO x forged @\+a\n$/);
    expect(await file('markdown')).toContain(
      '\n# Inbox\n\n- [ ] =cmd() END:VTODO x forged #_a\n  @SUM(A1)\n',
    );
    expect(await file('ics')).toContain('\r\nSUMMARY:=cmd()\\nEND:VTODO\\nx forged\r\n');
  });
});
