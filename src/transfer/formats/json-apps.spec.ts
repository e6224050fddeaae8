import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readTodos } from '../../../test/support/reading.js';

const fixture = (name: string) => readTodos(readFileSync(`test/fixtures/${name}`));
const saying = (...texts: string[]) => texts.map((text) => expect.stringContaining(text));

describe('Google Tasks', () => {
  it('has lists, subtasks, and days that are written as midnights', async () => {
    expect(await fixture('google.json')).toMatchObject({
      format: 'google',
      skipped: 1,
      warnings: saying('"Tables" repeats', 'Untitled', '"Gone" was left out'),
      todos: [
        { title: 'Ice', parent: 'Crêpes', completed: true, completedAt: '2027-02-02T10:00:00.123Z' },
        { list: 'Fête', due: '2027-04-01', notes: 'Thin\nLink: https://example.com/a' },
        { due: '2027-04-02' },
        { due: '2027-04-08T07:30:00.000Z', completed: false },
        { title: 'Untitled' },
      ],
    });
  });

  it('reads the same with its keys in another order', async () => {
    const items = [{ items: [{ kind: 'tasks#task', title: 'A' }], kind: 'tasks#tasks', title: 'L' }];
    expect((await readTodos({ items, kind: 'tasks#taskLists' })).todos).toMatchObject([
      { title: 'A', list: 'L' },
    ]);
  });

  it('keeps a title that is too long in the notes', async () => {
    const title = '😀'.repeat(1001);
    const { todos } = await readTodos({ kind: 'tasks#tasks', items: [{ title }] });
    expect(todos).toMatchObject([{ title: `${'😀'.repeat(999)}…`, notes: `Title: ${title}` }]);
  });

  it('names the line of a date that is none', async () => {
    const file =
      '{"kind":"tasks#taskLists","items":[{"items":[\n{"title":"A"},\n{"title":"B","due":"soon"}]}]}';
    await expect(readTodos(file)).rejects.toThrow('Line 3: "soon" is not a date');
  });
});

describe('Trello', () => {
  it('has cards in the order of the board, with checklists and comments', async () => {
    expect(await fixture('trello.json')).toMatchObject({
      format: 'trello',
      warnings: saying('"Old menu" was archived'),
      todos: [
        {
          title: 'Lease',
          list: 'Café',
          completed: false,
          start: '2027-03-01T07:00:00.000Z',
          due: '2027-03-09T11:00:00.000Z',
          labels: ['red', 'Legal'],
          notes: 'Read it\nColumn: Now\nMember: Ann\nSize: Large',
          comments: ['First', 'Second'],
        },
        { title: 'Print', parent: 'Lease', completed: true },
        { title: 'Post', parent: 'Lease', completed: false },
        { title: 'Sign', completed: true },
        { title: 'Old menu', completed: true },
      ],
    });
  });

  it('is known when its actions hide its cards', async () => {
    const actions = Array.from({ length: 1000 }, () => ({ idMemberCreator: 'm'.repeat(300) }));
    expect(await readTodos({ name: 'B', actions, cards: [{ name: 'A' }] })).toMatchObject({
      format: 'trello',
      todos: [{ title: 'A' }],
      warnings: saying('older comments may be missing'),
    });
  });
});

describe('Microsoft To Do', () => {
  const oneTask = async (values: object, zone?: string) =>
    (await readTodos({ value: [{ title: 'A', status: 'notStarted', ...values }] }, undefined, zone)).todos[0];

  it('has lists, steps and HTML', async () => {
    expect(await fixture('mstodo.json')).toMatchObject({
      format: 'mstodo',
      warnings: [],
      todos: [
        {
          list: 'Büro',
          priority: 'high',
          labels: ['Red'],
          start: '2027-04-01',
          due: '2027-04-05',
          recurrence: 'FREQ=WEEKLY;BYDAY=MO',
          notes: 'One & two (https://example.com)\n- three\nStatus: inProgress',
        },
        { title: 'Draft', parent: 'Report', completed: true },
        { title: 'Filed', priority: 'none', completed: true, completedAt: '2027-01-20T12:00:00.000Z' },
      ],
    });
  });

  it.each([
    ['2027-01-10T08:00:00', 'Europe/Berlin', '2027-01-10'],
    ['2027-01-09T15:00:00', 'America/Denver', '2027-01-10'],
    ['2027-01-09T11:00:00', 'Pacific/Auckland', '2027-01-10'],
  ])('takes %s in UTC, for a user in %s, as %s', async (dateTime, zone, due) => {
    expect(await oneTask({ dueDateTime: { dateTime, timeZone: 'UTC' } }, zone)).toMatchObject({ due });
  });

  it.each([
    [
      { type: 'daily', interval: 3, dayOfMonth: 0 },
      { type: 'numbered', numberOfOccurrences: 4 },
      'FREQ=DAILY;INTERVAL=3;COUNT=4',
    ],
    [
      { type: 'absoluteMonthly', dayOfMonth: 31 },
      { type: 'endDate', endDate: '2028-01-01' },
      'FREQ=MONTHLY;BYMONTHDAY=-1;UNTIL=20280101',
    ],
    [{ type: 'relativeMonthly', index: 'last', daysOfWeek: ['friday'] }, {}, 'FREQ=MONTHLY;BYDAY=-1FR'],
    [{ type: 'absoluteYearly', month: 3, dayOfMonth: 4 }, {}, 'FREQ=YEARLY;BYMONTH=3;BYMONTHDAY=4'],
    [
      { type: 'weekly', interval: 2, daysOfWeek: ['sunday', 'monday'] },
      {},
      'FREQ=WEEKLY;INTERVAL=2;BYDAY=SU,MO;WKST=SU',
    ],
  ])('repeats %j', async (pattern, range, recurrence) => {
    const dueDateTime = { dateTime: '2027-01-10T00:00:00', timeZone: 'UTC' };
    expect(await oneTask({ dueDateTime, recurrence: { pattern, range } })).toMatchObject({ recurrence });
  });
});

describe('Vikunja', () => {
  it('has projects within projects', async () => {
    expect(await fixture('vikunja.json')).toMatchObject({
      format: 'vikunja',
      warnings: saying('"Drain" was archived', 'every 3600 seconds'),
      todos: [
        { title: 'Slates', parent: 'Roof', due: undefined, completedAt: '2027-01-20T17:30:00.000Z' },
        {
          list: 'Château',
          notes: 'North\nside',
          priority: 'high',
          start: '2027-03-01T08:00:00.000Z',
          recurrence: 'FREQ=WEEKLY;INTERVAL=2',
          repeatFrom: 'completion',
          labels: ['outside'],
          comments: ['Soon'],
        },
        {
          list: 'Moat',
          completed: true,
          priority: 'medium',
          notes: '**All** of it, if a < b\nRepeats: every 3600 seconds',
        },
      ],
    });
  });

  it('may have a child project that is larger than one todo may be', async () => {
    const tasks = Array.from({ length: 30 }, () => ({ title: 'A', description: 'a'.repeat(40_000) }));
    expect((await readTodos([{ title: 'P', child_projects: [{ title: 'C', tasks }] }])).todos).toHaveLength(
      30,
    );
  });
});

describe('loose JSON', () => {
  it('goes by the usual names, and says what it does not understand', async () => {
    expect(await fixture('db.json')).toMatchObject({
      format: 'json-server',
      warnings: saying('"users"', '"projects"', '"projectId"', '"userId"', '1 was taken as the highest'),
      todos: [
        {
          title: 'Invite',
          completed: true,
          list: 'Soirée',
          due: '2027-03-25',
          labels: ['people'],
          notes: 'By post\nprojectId: 4',
        },
        { title: 'Stamps', parent: 'Invite', completed: false },
        { title: 'Cards', parent: 'Invite' },
        {
          title: 'Cook',
          completed: true,
          priority: 'high',
          createdAt: '2027-01-01T00:00:00.000Z',
          notes: 'userId: 1',
        },
      ],
    });
  });

  it('is refused when its records have too many different keys', async () => {
    const file = Array.from({ length: 500 }, (_, index) => ({ text: 'A', [`key${index}`]: 1 }));
    await expect(readTodos(file)).rejects.toThrow('more than 500 different keys');
  });

  it('may have its todos after a long collection', async () => {
    const file = { posts: [{ body: 'a'.repeat(300_000) }], items: [{ name: 'A', checked: 1 }] };
    expect((await readTodos(file)).todos).toMatchObject([{ title: 'A', completed: true }]);
  });
});
