import { describe, expect, it } from 'vitest';
import { readTodos } from '../../../../test/support/reading.js';

describe('a spreadsheet as people keep it', () => {
  it('has spare rows that hold only an unticked box', async () => {
    const { todos, warnings } = await readTodos('Done,Task,Paid\nTRUE,Sweep,\nFALSE,,FALSE\n☐,,\nFALSCH, ,');
    expect([todos, warnings]).toMatchObject([[{ title: 'Sweep', completed: true }], []]);
    await expect(readTodos('Done,Task\nTRUE,')).rejects.toThrow('Line 2: title must not be blank');
  });

  it.each([
    ['Aufgabe;Erledigt;Fällig am;Priorität;Beginn', 'WAHR', 'nein', 'hoch', 'niedrig'],
    ["TÂCHE;Terminé;Date d'échéance;Priorité;Début", 'Oui', 'FAUX', 'Élevée', 'basse'],
    ['Tarea;Hecho;Fecha límite;Prioridad;Inicio', 'Sí', 'FALSO', 'Alta', 'baja'],
  ])('has the header %s, and words to match', async (header, yes, no, high, low) => {
    expect(
      await readTodos(`${header}\nA;${yes};14/03/2027;${high};02/03/2027\nB;${no};;${low};`),
    ).toMatchObject({
      format: 'csv',
      warnings: [],
      todos: [
        { title: 'A', completed: true, due: '2027-03-14', start: '2027-03-02', priority: 'high' },
        { title: 'B', completed: false, priority: 'low' },
      ],
    });
  });

  it.each([
    ['46388', '2027-01-01'],
    ['46388.75', '2027-01-01T17:00:00.000Z'],
    ['46388,3541666667', '2027-01-01T07:30:00.000Z'],
    ['4. März 2027', '2027-03-04'],
    ['Do., 4. März 2027 09:30', '2027-03-04T08:30:00.000Z'],
    ['1er août 2027', '2027-08-01'],
    ['martes, 2 de marzo de 2027', '2027-03-02'],
    ['March 4, 2027 3:05 PM', '2027-03-04T14:05:00.000Z'],
  ])('spells a date %s', async (cell, due) => {
    expect(await readTodos(`Task;Due\nA;${cell}`)).toMatchObject({ todos: [{ due }], warnings: [] });
  });

  it('has its words in any case or width, and its numbers with a point', async () => {
    expect(await readTodos('Task,Done,Priority\nA,ＹＥＳ,2.0\nB,Not_Started,High.')).toMatchObject({
      todos: [
        { completed: true, priority: 'medium' },
        { completed: false, priority: 'high' },
      ],
      warnings: [],
    });
  });

  it('lets any column of dates settle their order, and no other', async () => {
    const dueWith = async (name: string, value: string) =>
      (await readTodos(`Task,Due,${name}\nA,03/04/2027,\nB,,${value}`)).todos[0]?.due;
    expect(await dueWith('Created', '25/01/2027')).toBe('2027-04-03');
    expect(await dueWith('Ordered', '1/25/27')).toBe('2027-03-04');
    await expect(dueWith('Version', '14.2.10')).rejects.toThrow('dateOrder');
  });

  it('keeps a column or a value that is not understood in the notes, and says so once', async () => {
    const rows = ['A,Hall,soonish,,09:00,4', 'B,Attic,soonish,Stuck,,'];
    expect(await readTodos(['Task,Room,Priority,Status,Start,Revision', ...rows].join('\n'))).toMatchObject({
      todos: [
        { notes: 'Start: 09:00\nPriority: soonish\nRoom: Hall\nRevision: 4' },
        { notes: 'Status: Stuck\nPriority: soonish\nRoom: Attic', completed: false },
      ],
      warnings: [
        'Start "09:00" was not understood, and is kept in the notes.',
        'Priority "soonish" was not understood, and is kept in the notes.',
        'The column "Room" has no field, and is kept in the notes.',
        'The column "Revision" has no field, and is kept in the notes.',
        'Status "Stuck" was not understood, and is kept in the notes.',
      ],
    });
  });

  it('goes by the status before a completion date, and completes what was cancelled', async () => {
    const file = 'Task,Status,Completed\nA,Open,2027-01-05\nB,Done,\nC,,2027-01-05\nD,Cancelled,';
    const { todos, warnings } = await readTodos(file);
    expect(todos.map(({ completed }) => completed)).toEqual([false, true, true, true]);
    expect(warnings).toEqual(['"D" was archived, abandoned or cancelled, and comes in completed.']);
  });

  it('has only titles, with commas in them', async () => {
    const { format, todos } = await readTodos('Task\nSalt, pepper\n"Oil, ""virgin"""');
    expect([format, todos.map(({ title }) => title)]).toEqual(['csv', ['Salt, pepper', 'Oil, "virgin"']]);
  });

  it('names a parent by its title, where it has no ids', async () => {
    const { todos } = await readTodos('Task,Parent\nPack,Move\nMove,');
    expect(todos.map(({ parent }) => parent)).toEqual(['Move', undefined]);
  });

  it("is no app's for holding its header in a cell, or a link to its page", async () => {
    for (const file of [
      'id,title,notes\n1,A,"\nTYPE,CONTENT\n"',
      'Done,Task,Notes\nNo,A,Plan (https://www.notion.so/plan)',
      'Task,Due,Done\nA,"March 4, 2027",Yes',
      'Subject,Due Date,Date Completed,Complete\nA,,,Yes',
    ])
      expect((await readTodos(file)).format, file).toBe('csv');
  });
});
