import { readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { TodoWriter } from '../src/todos/writing/todo-writer.js';
import { setClock, start } from './support/app.js';
import { refusal } from './support/client.js';
import { tickbox } from './support/command.js';
import { listen } from './support/events.js';
import { scratch } from './support/scratch.js';
import { sharedList } from './support/sharing.js';
import { zipOf } from './support/zip.js';

async function imported(file: string) {
  setClock('2027-02-10T12:00:00Z');
  const ann = await (await start()).signUp('ann', 'user', 'Asia/Tokyo');
  const send = (query = '') =>
    ann
      .with({ 'content-type': 'application/x-www-form-urlencoded' })
      .ok('POST', `/import${query}`, readFileSync(`test/fixtures/${file}`));
  const dry = await send('?dryRun=true');
  expect([await ann.titles(), (await ann.read('/lists')).length]).toEqual([[], 1]);
  const report = await send();
  expect(dry).toEqual({ ...report, sample: expect.any(Array) });
  expect(await send()).toMatchObject({ created: 0, skipped: report.created + report.skipped });
  const todos = (await ann.read('/todos')).sort((a: any, b: any) => a.id - b.id);
  expect(todos).toMatchObject(dry.sample.map(({ list, parent, completedAt, ...todo }: any) => todo));
  return {
    report,
    todos,
    lists: (await ann.read('/lists')).map((list: any) => list.name),
    comments: (id: number) => ann.read(`/todos/${id}/comments`),
  };
}

const warningAt = (line: number, text: string) => ({ line, message: expect.stringContaining(text) });

describe('an import reads', () => {
  it('CSV', async () => {
    expect(await imported('table.csv')).toMatchObject({
      report: { format: 'csv', created: 3, warnings: [warningAt(4, '"Room"')] },
      lists: ['Inbox', 'Home'],
      todos: [
        {
          title: 'Café order',
          completed: true,
          due: '2027-03-04',
          priority: 'high',
          labels: ['errands', '€'],
          listId: 2,
          notes: 'Two lines,\none comma',
        },
        {
          title: 'Fix the “tap”',
          completed: false,
          due: '2027-03-25T00:30:00.000Z',
          notes: 'Room: Kitchen',
          order: 2,
        },
        { title: 'Call Zoë', due: null, priority: 'low', listId: 1 },
      ],
    });
  });

  it('Todoist', async () => {
    const result = await imported('todoist.csv');
    expect(result).toMatchObject({
      report: { format: 'todoist', warnings: [warningAt(10, 'jeden Montag')] },
      todos: [
        {
          title: 'Plan the fête',
          labels: ['home', 'fun'],
          priority: 'high',
          due: '2027-10-05T15:00:00.000Z',
          notes: 'Invite everyone\nDeadline: 2027-10-09\nDuration: 30 minute',
        },
        { title: 'Bake', parentId: 1, priority: 'none', due: '2027-02-15' },
        { title: 'Buy flour', parentId: 2, priority: 'none', due: '2028-01-04' },
        {
          parentId: null,
          priority: 'medium',
          due: '2027-03-01',
          recurrence: 'FREQ=MONTHLY;BYDAY=1MO',
          repeatFrom: 'completion',
          notes: 'Section: Later',
        },
        { priority: 'low', due: null, notes: 'Date: jeden Montag\nSection: Later' },
      ],
    });
    expect(await result.comments(1)).toMatchObject([
      { body: 'Menu menu.pdf (https://example.com/menu.pdf)' },
    ]);
  });

  it('todo.txt', async () => {
    expect(await imported('todo.txt')).toMatchObject({
      report: { format: 'todotxt', warnings: [] },
      lists: ['Inbox', 'Home'],
      todos: [
        {
          title: 'Pay café rent',
          priority: 'high',
          createdAt: '2027-01-02T12:00:00.000Z',
          labels: ['bills'],
          due: '2027-03-01',
          recurrence: 'FREQ=MONTHLY',
          repeatFrom: 'due',
        },
        {
          title: 'Water plants +Garden',
          completed: true,
          completedAt: '2027-02-03T12:00:00.000Z',
          priority: 'medium',
          start: '2027-02-01',
          notes: '',
        },
        { title: 'Stretch', priority: 'low', recurrence: 'FREQ=WEEKLY;INTERVAL=2', repeatFrom: 'completion' },
        {
          title: '(b) X 2012-01-01 xylophone 2+2 me@example.com https://example.com/a',
          completed: false,
          priority: 'none',
        },
        { title: 'Twice' },
        { title: 'Twice' },
      ],
    });
  });

  it('iCalendar', async () => {
    expect(await imported('calendar.ics')).toMatchObject({
      report: { format: 'ics', warnings: [warningAt(4, 'Reminders')] },
      lists: ['Inbox', 'Chores'],
      todos: [
        {
          title: 'Crème, then fold',
          parentId: 2,
          due: '2027-03-01',
          priority: 'low',
          notes: '',
          createdAt: '2027-01-01T10:00:00.000Z',
        },
        {
          due: '2027-03-29T07:00:00.000Z',
          timeZone: 'Europe/Berlin',
          recurrence: 'FREQ=WEEKLY',
          occurrence: 2,
          priority: 'high',
          labels: ['home', 'outside'],
          start: '2027-03-29T05:00:00.000Z',
          notes: 'LOCATION: Yard',
        },
        {
          title: 'Bins',
          due: '2027-03-22T08:00:00.000Z',
          recurrence: null,
          completedAt: '2027-03-22T08:30:00.000Z',
        },
        { title: 'Report', due: '2027-07-01T13:00:00.000Z', priority: 'medium' },
      ],
    });
  });

  it('Taskwarrior', async () => {
    const result = await imported('taskwarrior.json');
    expect(result).toMatchObject({
      report: { format: 'taskwarrior', created: 3, skipped: 2, warnings: [warningAt(6, 'Dropped')] },
      lists: ['Inbox', 'Money'],
      todos: [
        { completedAt: '2027-03-01T09:00:00.000Z', recurrence: null, parentId: null },
        { due: '2027-03-15T08:00:00.000Z', recurrence: 'FREQ=WEEKLY;INTERVAL=2', parentId: null },
        { title: 'Taxes', completed: false, priority: 'high', labels: ['paper'], notes: 'estimate: 30' },
      ],
    });
    expect(await result.comments(3)).toMatchObject([
      { body: 'Ask first', createdAt: '2027-01-01T10:00:00.000Z' },
    ]);
  });
});

describe('an import', () => {
  it('refuses a broken file by its line and cause, and stores nothing', async () => {
    const { api } = await start();
    for (const [file, message] of [
      ['title,due,list\nGood,,New\n"Two\nlines",2027-02-30,', /^Line 3: .*does not exist/],
      ['title,due\nGood,03/04/2027', /^Line 2: .*dateOrder/],
      ['title,due\nA,25/04/2027\nB,04/25/2027', /^Line 3: .*does not exist/],
      ['title,notes\nGood,\n"Open,\nmore', /^Line 3: a quote/],
      ['title,notes\nGood,one,two', /^Line 2: .*more cells/],
      ['title,notes\n,Orphan', /^Line 2: title must not be blank/],
      ['alpha,beta\n1,2', /^Line 1: no header/],
      [`Good\n${'x'.repeat(1001)}`, /^Line 2: title must be at most 1000/],
      ['BEGIN:VCALENDAR\nBEGIN:VTODO\nSUMMARY:Cut', /^Line 2: .*no END/],
      ['BEGIN:VCALENDAR\nBEGIN:VEVENT\nEND:VEVENT\nEND:VCALENDAR', /^Line 2: no todo was recognised/],
      ['[\n{"description":"Good"},\n{"description":oops}\n]', /^Line 3: .*not valid JSON/],
      ['{"version":2,"todos":[]}', /format version "2"/],
      ['{"todos":[\n{"title":"Good"},\n{"title":5}]}', /^Line 3: title must be text/],
      ['<html></html>', /no todo was recognised/],
      [Buffer.from('PK\x03\x04\x14\0\0\0'), /the zip is damaged/],
      [Buffer.from('ok\n\xcf\xf0\xe8\xe2\xe5\xf2', 'latin1'), /^Line 2: .*Save the file as UTF-8/],
    ] as const) {
      expect((await api.post('/import', file)).body).toMatchObject({
        status: 400,
        detail: expect.stringMatching(message),
      });
    }
    expect(refusal(await api.post('/import', 'a\n'.repeat(100_001)))).toEqual([413, 'import_too_large']);
    expect(refusal(await api.post('/import', Buffer.alloc(2 ** 26 + 1)))).toEqual([413, 'body_too_large']);
    expect([await api.titles(), (await api.read('/lists')).length]).toEqual([[], 1]);
  });

  it('keeps nothing if storing fails halfway', async () => {
    const { api, app } = await start();
    const writer = app.get(TodoWriter);
    const insert = writer.insertAll.bind(writer);
    vi.spyOn(writer, 'insertAll').mockImplementationOnce(insert).mockRejectedValueOnce(new Error('Halfway'));
    expect((await api.post('/import', 'Todo +New\n'.repeat(3000))).status).toBe(500);
    expect([await api.titles(), (await api.read('/lists')).length]).toEqual([[], 1]);
  });

  it('breaks cycles and over-deep nesting, and keeps a rule it cannot follow in the notes', async () => {
    const { api } = await start();
    const chain = Array.from({ length: 12 }, (_, n) => `${n + 10},Deep,${n ? n + 9 : ''},`);
    const { warnings } = await api.ok(
      'POST',
      '/import',
      ['id,title,parent,repeat', '1,A,2,', '2,B,1,', '3,C,9,FREQ=HOURLY', ...chain].join('\n'),
    );
    expect(warnings).toEqual([
      warningAt(3, 'own ancestor'),
      warningAt(4, 'finer than daily'),
      warningAt(4, 'not in the file'),
      warningAt(16, '10 levels'),
    ]);
    expect(await api.read('/todos/3')).toMatchObject({ recurrence: null, notes: 'Repeats: FREQ=HOURLY' });
  });

  it("prefers the caller's own list to a shared one, and enters the change feed", async () => {
    const { ann, bob, listId } = await sharedList();
    const own = await bob.ok('POST', '/lists', { name: 'Shared' });
    const stream = await listen(ann);
    await bob.ok('POST', `/import?listId=${listId}`, 'Mine +shared\nOurs');
    expect(await bob.titles(`listId=${own.id}`)).toEqual(['Mine']);
    await stream.expectTitles('Ours');
  });

  it('takes a zip, in the encoding that is named', async () => {
    const { api } = await start();
    const zip = zipOf({ 'Dom [1].csv': Buffer.from('TYPE,CONTENT\ntask,Mas\xb3o', 'latin1') });
    expect((await api.post('/import', zip)).body).toMatchObject({
      status: 400,
      errors: [{ field: 'encoding' }],
    });
    expect(await api.ok('POST', '/import?encoding=windows-1250', zip)).toMatchObject({
      format: 'todoist',
      created: 1,
    });
    expect(await api.read('/todos')).toMatchObject([{ title: 'Masło', listId: 2 }]);
  });

  it('takes a file from a form', async () => {
    const { api } = await start();
    const body = new FormData();
    body.set('file', new Blob(['From a form']));
    await fetch(`${api.url}/import`, { method: 'POST', body });
    expect(await api.titles()).toEqual(['From a form']);
  });

  it('works from the command line beside a server, as does export', async () => {
    const { api, database, signUp } = await start();
    const ann = await signUp('ann');
    const run = (...args: string[]) => tickbox([...args, '--database', database]);
    expect((await run('import', 'test/fixtures/todoist.csv')).stderr).toContain('--user');
    expect(await run('import', 'test/fixtures/todoist.csv', '--user', ann.email)).toEqual({
      code: 0,
      stdout: 'Read as todoist: created 5, skipped 0.\n',
      stderr: expect.stringMatching(/Storing: 5 of 5\nLine 10: /),
    });
    const file = scratch('out.csv');
    await run('export', file, '--user', ann.email);
    expect(readFileSync(file, 'utf8')).toBe((await ann.get('/export?format=csv')).text);
    await api.add('Local');
    expect((await run('export')).stdout).toBe((await api.get('/export')).text);
  });
});
