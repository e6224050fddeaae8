import { describe, expect, it } from 'vitest';
import { PRIORITIES } from '../src/shared/priority.js';
import { createTodoPredicate, type Filter } from '../src/shared/todo-filter.js';
import { type Person, setClock, shareServer } from './support/app.js';
import { seeded } from './support/random.js';

const start = shareServer();

/** Spellings that fold to the same text, and near misses that do not. */
const WORDS = [
  'هذا',
  'هٰذا',
  'Café',
  'CAFE',
  'cafe\u0301',
  'Straße',
  'strasse',
  'ΟΔΌΣ',
  'οδοσ',
  'İz',
  'iz',
  'Łódź',
  'lodz',
  'ﾊﾟﾝ',
  'パン',
  'ハン',
  'it’s',
  "IT'S",
  '100%',
  'a_b',
];
const SEARCH_FIELDS = [undefined, 'title', 'notes', 'labels', 'comments', 'title,notes,labels,comments'];

/** Berlin's clocks change on this night. */
const NOW = '2027-03-28T00:30:00.000Z';
const DATES = [
  '2027-03-26',
  '2027-03-27',
  '2027-03-28',
  '2027-03-29',
  NOW,
  '2027-03-28T00:29:59.999Z',
  '2027-03-28T00:30:00.001Z',
  // Midnight in one of the zones, and the millisecond before it.
  '2027-03-27T23:00:00.000Z',
  '2027-03-27T22:59:59.999Z',
  '2027-03-28T22:00:00.000Z',
  '2027-03-28T21:59:59.999Z',
  '2027-03-27T10:00:00.000Z',
  '2027-03-27T09:59:59.999Z',
  '2027-03-28T11:00:00.000Z',
  '2027-03-28T10:59:59.999Z',
];
const ZONES = ['Europe/Berlin', 'Pacific/Kiritimati', 'Pacific/Pago_Pago'];

type Random = ReturnType<typeof seeded>;

const pickWords = ({ below, pick }: Random, most: number) =>
  Array.from({ length: 1 + below(most) }, () => pick(WORDS));

async function addTodos(user: Person, listIds: number[], random: Random) {
  const { below, pick } = random;
  const todos: any[] = [];
  const comments: any[] = [];
  while (todos.length < 40) {
    const parent = todos.length > 5 && below(4) === 0 ? todos[below(3)] : undefined;
    const todo = await user.add(pickWords(random, 3).join(' '), {
      notes: pickWords(random, 2).join('\n'),
      labels: pickWords(random, 4).slice(1),
      completed: below(3) === 0,
      priority: pick(PRIORITIES),
      due: pick([null, null, ...DATES]),
      start: pick([null, pick(DATES)]),
      timeZone: pick(ZONES),
      listId: parent?.listId ?? pick(listIds),
      parentId: parent?.id,
      assigneeId: pick([null, user.id]),
    });
    todos.push(todo);
    for (const body of pickWords(random, 3).slice(1))
      comments.push(await user.ok('POST', `${todo.url}/comments`, { body }));
  }
  return { todos, comments };
}

function toQuery(filter: Filter) {
  const pairs = Object.entries(filter).flatMap(([name, value]) =>
    [value ?? []].flat().map((each): [string, string] => [name, String(each)]),
  );
  return new URLSearchParams(pairs).toString();
}

describe('the filter that the web app runs', () => {
  it.each(ZONES)('picks the same todos as GET /todos, in %s', async (timeZone) => {
    const { signUp } = await start();
    setClock(NOW);
    const random = seeded(1 + ZONES.indexOf(timeZone));
    const { below, pick } = random;
    const user = await signUp('ann', 'user', timeZone);
    const open = await user.ok('POST', '/lists', { name: 'Open' });
    const archived = await user.ok('POST', '/lists', { name: 'Archived' });
    const { todos, comments } = await addTodos(user, [open.id, archived.id], random);
    await user.ok('PATCH', `/lists/${archived.id}`, { archived: true });
    const context = {
      now: NOW,
      timeZone,
      isArchived: (listId: number) => listId === archived.id,
      getComments: (id: number) => comments.filter(({ todoId }) => todoId === id),
    };

    const pickCondition = (): Filter =>
      pick<Filter>([
        { completed: pick([true, false]) },
        { listId: pick([open.id, archived.id]) },
        { parentId: pick(['none', todos[below(3)].id]) },
        { assigneeId: user.id },
        { label: pickWords(random, 2) },
        { priority: pick(PRIORITIES) },
        { dueFrom: pick(DATES) },
        { dueTo: pick(DATES) },
        { overdue: pick([true, false]) },
        { started: pick([true, false]) },
        { archived: pick([true, false]) },
        { q: pickWords(random, 2).join(' '), qIn: pick(SEARCH_FIELDS) },
      ]);
    const filters: Filter[] = [
      ...WORDS.map((q) => ({ q, qIn: pick(SEARCH_FIELDS) })),
      ...DATES.flatMap((date) => [{ dueFrom: date }, { dueTo: date }]),
      ...Array.from({ length: 100 }, () => ({ ...pickCondition(), ...pickCondition() })),
    ];

    let withMatches = 0;
    for (const filter of filters) {
      const query = toQuery(filter);
      const served = await user.read(`/todos?sort=createdAt&${query}`);
      const picked = todos.filter(createTodoPredicate(filter, context));
      expect(
        picked.map(({ id }) => id),
        query,
      ).toEqual(served.map(({ id }: any) => id));
      if (picked.length > 0) withMatches++;
    }
    expect(withMatches).toBeGreaterThan(filters.length / 2);
  });
});
