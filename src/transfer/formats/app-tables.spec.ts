import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readTodos } from '../../../test/support/reading.js';

const fixture = (name: string) => readFileSync(`test/fixtures/${name}.csv`, 'utf8');

describe('a table from', () => {
  it('TickTick has its own numbers, days in a zone, and checklists', async () => {
    expect(await readTodos(fixture('ticktick'))).toMatchObject({
      format: 'ticktick',
      todos: [
        {
          title: 'Book the ferry',
          parent: 'Island trip',
          priority: 'low',
          completed: true,
          due: '2027-06-01',
        },
        { title: 'Island trip', priority: 'high', start: '2027-07-05', due: '2027-07-09', list: 'Travel' },
        {
          title: 'Stretch',
          priority: 'medium',

          due: '2027-03-02T06:15:00.000Z',
          recurrence: 'FREQ=DAILY;INTERVAL=2',
          labels: ['health', 'daily'],
        },
        { title: 'Learn the oboe', priority: 'none', completed: true, notes: 'Folder Name: Someday' },
      ],
      warnings: [
        expect.stringContaining('"Learn the oboe" was archived, abandoned or cancelled'),
        expect.stringContaining('"Folder Name"'),
      ],
    });
    const header = 'Folder Name,List Name,Title,Content,Is Check list,Priority,Status';
    expect((await readTodos(`${header}\n,Trip,Pack,"By Friday\n▫Socks\n▪Maps",Y,0,0`)).todos).toMatchObject([
      { title: 'Pack', notes: 'By Friday' },
      { title: 'Socks', parent: 'Pack', completed: false, list: 'Trip' },
      { title: 'Maps', parent: 'Pack', completed: true },
    ]);
  });

  it('Outlook is done by its status or its percentage, and has no other date for due', async () => {
    expect(await readTodos(fixture('outlook'))).toMatchObject({
      format: 'outlook',
      todos: [
        {
          start: '2027-04-01',
          due: '2027-04-22',
          completed: false,
          priority: 'high',
          labels: ['Legal, EU', 'Café'],
          notes: 'Progress: 0.250\nStatus: Deferred\nReminder Date: 4/20/2027',
        },
        { due: '2027-02-03', completed: true, completedAt: '2027-02-01T12:00:00.000Z', priority: 'none' },
        { completed: true, priority: 'low', notes: '' },
      ],
      warnings: [expect.stringContaining('"Reminder Date"')],
    });
    const german = 'Betreff;Fällig am;Erledigt am;% erledigt;Priorität\nA;2.3.2027;13.2.2027;1,000;Niedrig';
    expect(await readTodos(german)).toMatchObject({
      format: 'outlook',
      todos: [{ due: '2027-03-02', completed: true, priority: 'low' }],
    });
  });

  it('Asana names a parent, which is the nearest above, and takes no column for a status', async () => {
    const { format, todos, drafts } = await readTodos(fixture('asana'));
    expect([format, todos]).toMatchObject([
      'asana',
      [
        {
          completed: false,
          list: 'Launch',
          start: '2027-05-01',
          due: '2027-05-09',
          labels: ['web', 'copy'],
          priority: 'medium',
          notes: 'Also in: Website\nSection/Column: Done',
        },
        { title: 'Review', completed: true, list: 'Launch' },
        { title: 'Write the post', list: 'Blog' },
        { title: 'Review', completed: false, list: 'Blog' },
      ],
    ]);
    expect(drafts.map(({ parent }) => parent?.line)).toEqual([undefined, 2, undefined, 4]);
  });

  it('Notion keeps the names in its relations, and starts with the title', async () => {
    expect(await readTodos(fixture('notion'))).toMatchObject({
      format: 'notion',
      todos: [
        { title: 'Sand it', parent: 'Desk (oak, waxed)', completed: true, due: '2027-05-02T13:00:00.000Z' },
        {
          title: 'Desk (oak, waxed)',
          list: 'Wood, glue (2027)',
          completed: false,
          notes: 'Status: In progress\nAlso in: Gifts\nName: Shop (https://example.com/shop)',
        },
      ],
    });
  });

  it('Notion may have had its columns moved', async () => {
    const project = 'Wood (Wood%20aaaabbbbccccddddeeeeffff00001111.md)';
    expect((await readTodos(`Sub-item,Project,Name\n,${project},Desk`)).todos).toMatchObject([
      { title: 'Desk', list: 'Wood' },
    ]);
  });

  it.each([
    ['May 2, 2027 → May 6, 2027', '2027-05-02', '2027-05-06'],
    ['May 2, 2027 3:00 PM (GMT+5:30) → 4:30 PM', '2027-05-02T09:30:00.000Z', '2027-05-02T11:00:00.000Z'],
    ['May 2, 2027 9:00 → May 3, 2027 0:00 (EDT)', '2027-05-02T13:00:00.000Z', '2027-05-03T04:00:00.000Z'],
    ['May 2, 2027 3:00 PM (UTC)', undefined, '2027-05-02T15:00:00.000Z'],
    ['May 2, 2027 3:00 PM (IST)', undefined, undefined],
  ])('Notion has the date %s', async (cell, start, due) => {
    const [todo] = (await readTodos(`Chore,Date\nA,"${cell}"`, 'notion')).todos;
    expect([todo?.start, todo?.due, todo?.notes]).toEqual([start, due, due ? '' : `Due: ${cell}`]);
  });

  it('Todoist names a column that has no field', async () => {
    expect(await readTodos('TYPE,CONTENT,AUTHOR,RESPONSIBLE,DATE\ntask,A,Me,You,46388')).toMatchObject({
      todos: [{ notes: 'RESPONSIBLE: You', due: '2027-01-01' }],
      warnings: ['The column "RESPONSIBLE" has no field, and is kept in the notes.'],
    });
  });

  it.each(['ticktick', 'outlook', 'asana', 'todoist'] as const)('%s needs its header', async (format) => {
    await expect(readTodos('Task,Due\nA,', format)).rejects.toThrow('Line 1: no header was found with');
  });
});
