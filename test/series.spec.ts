import { RRuleTemporal } from 'rrule-temporal';
import { describe, expect, it } from 'vitest';
import { addDays } from '../src/shared/calendar.js';
import { shareServer, start } from './support/app.js';
import { refusal } from './support/client.js';
import { seeded } from './support/random.js';

const startShared = shareServer();

const ZONES = ['Europe/Berlin', 'America/Santiago', 'Australia/Lord_Howe', 'America/New_York'];
const RULES = ['FREQ=DAILY', 'FREQ=WEEKLY;BYDAY=MO,SA', 'FREQ=MONTHLY;BYDAY=-1SU', 'FREQ=DAILY;INTERVAL=9'];

describe('a series', () => {
  it.each([0, 1, 2, 3])(
    'has one open todo, on a date that its rule gives, whatever is done to it (seed %d)',
    async (seed) => {
      const { api } = await startShared();
      const { pick, below } = seeded(seed + 1);
      const [timeZone, recurrence] = [ZONES[seed]!, RULES[seed]!];
      const rule = new RRuleTemporal({
        rruleString: `DTSTART;TZID=${timeZone}:20270228T090000\nRRULE:${recurrence}`,
      });
      const dates = rule
        .all((_, index) => index < 250)
        .map((date) => new Date(date.epochMilliseconds).toISOString());
      let open = await api.add('Series', { due: dates[0], timeZone, recurrence });
      await api.add('Part', { parentId: open.id });
      /** The completed todos that an untick may go back through, since nobody has touched what followed. */
      let undoable: any[] = [];
      let postponed = false as boolean;

      const tick = async () => {
        await api.change(open, { completed: true });
        [undoable, postponed] = [[{ ...open, postponed }], false];
      };
      const actions = {
        tick,
        async untick() {
          const last = undoable.pop();
          if (last) await api.change(last, { completed: false });
          postponed = last?.postponed ?? postponed;
        },
        async skip() {
          await api.ok('POST', `${open.url}/skip`);
          [undoable, postponed] = [[], false];
        },
        async postpone() {
          await api.ok('POST', `${open.url}/postpone`, { due: addDays(open.due.slice(0, 10), below(5) - 1) });
          [undoable, postponed] = [[], true];
        },
        async trashAndRestore() {
          await api.ok('DELETE', open.url);
          await api.ok('POST', `${open.url}/restore`);
          undoable = [];
        },
        async loseTheNext() {
          const { nextId } = await api.change(open, { completed: true });
          await api.ok('DELETE', `/todos/${nextId}`);
          if (below(2)) await api.ok('DELETE', '/trash');
          await api.change(open, { completed: false });
          await tick();
        },
      };
      for (let step = 0; step < 35; step++) {
        const [name, act] = pick([
          ...Object.entries(actions),
          ['tick', tick] as const,
          ['untick', actions.untick] as const,
        ]);
        await act();
        const todos = await api.read('/todos?completed=false&sort=createdAt');
        expect(
          todos.map(({ title }: any) => title),
          `${step}: ${name}`,
        ).toEqual(['Series', 'Part']);
        [open] = todos;
        expect(todos[1].parentId).toBe(open.id);
        if (!postponed) expect(open.due, `${step}: ${name}`).toBe(dates[open.occurrence - 1]);
      }
    },
  );

  it('is skipped and postponed in a batch and in GraphQL too, and an export keeps its place', async () => {
    const { api } = await start();
    const { id } = await api.add('Weekly', {
      due: '2027-03-01',
      start: '2027-02-28',
      recurrence: 'FREQ=WEEKLY',
    });
    const operations = [
      { op: 'skip', id },
      { op: 'postpone', id, data: { due: '2027-03-10' } },
    ];
    const { results } = await api.ok('POST', '/todos/batch', { operations });
    expect(results.map(({ due }: any) => due)).toEqual(['2027-03-08', '2027-03-10']);

    const query =
      'mutation { skipTodo(id: 1) { due start } postponeTodo(id: 1, due: "2027-03-11") { due occurrence } }';
    expect((await api.ok('POST', '/graphql', { query })).data).toEqual({
      skipTodo: { due: '2027-03-15', start: '2027-03-14' },
      postponeTodo: { due: '2027-03-11', occurrence: 3 },
    });

    const other = (await start()).api;
    await other.ok('POST', '/import', (await api.get('/export')).text);
    expect(await other.ok('POST', '/todos/1/skip')).toMatchObject({ due: '2027-03-22', start: '2027-03-21' });
    expect(refusal(await other.post(`${(await other.add('Once')).url}/skip`))).toEqual([
      409,
      'not_recurring',
    ]);
  });

  it('keeps a next that has a comment', async () => {
    const { api } = await startShared();
    const todo = await api.add('Daily', { due: '2027-03-01', recurrence: 'FREQ=DAILY' });
    const { nextId } = await api.change(todo, { completed: true });
    await api.ok('POST', `/todos/${nextId}/comments`, { body: 'Typed' });

    expect((await api.change(todo, { completed: false })).nextId).toBe(nextId);
  });
});

it('clearing completed todos moves their open subtasks up to the nearest ancestor that stays', async () => {
  const { api } = await startShared();
  let parentId = null;
  for (const [title, completed] of [
    ['A', false],
    ['B', true],
    ['C', true],
    ['D', false],
    ['E', true],
    ['F', false],
  ] as const) {
    parentId = (await api.add(title, { completed, parentId })).id;
  }
  await api.ok('DELETE', '/todos?completed=true');

  expect((await api.read('/todos')).map((todo: any) => [todo.title, todo.parentId])).toEqual([
    ['A', null],
    ['D', 1],
    ['F', 4],
  ]);
});
