import { describe, expect, it } from 'vitest';
import { aList, ann, aTodo } from '../../../test/support/samples.js';
import { ReadContext } from '../formats/read-context.js';
import { createWorkerMapper } from '../import/worker-mapper.js';
import { findChanges } from './find-changes.js';
import { openOwnFile } from './own-file.js';

const stored = [
  aTodo({ id: 1, due: '2027-03-04', notes: '007', labels: ['a'] }),
  aTodo({ id: 2, due: '2027-03-05T08:30:20.000Z', parentId: 1, timeZone: 'Europe/Berlin' }),
  aTodo({ id: 3, title: '2027-03-14', notes: 'n'.repeat(40_000) }),
];
const comments = new Map([
  [1, ['First']],
  [3, ['Voilà 🥛']],
]);
const lists = [aList({ id: 2, name: 'Inbox', inbox: true }), aList()];
const account = { userId: ann.id, timeZone: ann.timeZone, database: 'here', lists };
const loader = {
  findSizes: () => Promise.resolve([]),
  findTodos: () => Promise.resolve({ todos: stored, comments }),
};
const mapper = await createWorkerMapper();

/** Leaves out the warning that a file has no revisions. */
async function compare(text: string) {
  const context = new ReadContext(ann.timeZone);
  const file = await openOwnFile(Buffer.from(text), context);
  const changes = await findChanges(file, account, loader, context, mapper);
  const warnings = context.warnings.map(({ message }) => message).slice(file.hasRevisions ? 0 : 1);
  return { changes, fields: changes.map(({ fields }) => fields), warnings, skipped: context.skipped };
}

describe('an edited export', () => {
  it('changes only the columns that are present, and clears for an empty cell', async () => {
    expect((await compare('ID,Due,Labels,Title\n1,,,Stored')).changes).toEqual([
      { line: 2, id: 1, version: 3, fields: { due: null, labels: [] }, comments: [] },
    ]);
  });

  it.each([
    ['completed,priority\n1,FALSCH,None'],
    ['due\n1,04.03.2027'],
    ['due\n1,46450'],
    ['due\n2,3/5/2027 9:30 AM'],
    ['due\n2,05/03/2027 17:30:20'],
    ['parentId,list\n2,1.0,work'],
    ['comments\n1,"[""First""]"'],
    ['comments\n3,"[""Voilà ??""]"'],
  ])('sees no change in how a spreadsheet spells %j', async (cells) => {
    expect(await compare(`id,${cells}`)).toMatchObject({ changes: [], warnings: [] });
  });

  it.each([
    ['notes\n1,7'],
    ['title\n3,14.03.2027'],
    ['due\n2,2027-03-05 08:30'],
    [`notes\n3,${'n'.repeat(32_767)}`],
  ])('keeps what a spreadsheet seems to have spoilt, and says so (%#)', async (cells) => {
    expect(await compare(`id,${cells}`)).toMatchObject({
      changes: [],
      warnings: [expect.stringContaining('which was kept')],
    });
  });

  it("reads an edited date in the order that the untouched ones show, and in the todo's zone", async () => {
    expect((await compare('id,due\n1,04/03/2027\n2,06/03/2027 10:00')).fields).toEqual([
      { due: '2027-03-06T09:00:00.000Z' },
    ]);
    await expect(compare('id,due\n2,06/03/2027')).rejects.toThrow('dateOrder');
  });

  it('finds a list by name, the inbox by none, and asks for a new one by any other', async () => {
    expect((await compare('id,list\n1,\n3,Garden')).changes).toMatchObject([
      { fields: { listId: 2 } },
      { fields: {}, newList: 'Garden' },
    ]);
  });

  it('adds a comment once, and takes none away', async () => {
    expect(await compare('id,comments\n1,"[""First"",""Second""]"')).toMatchObject({
      changes: [{ comments: [{ body: 'Second' }] }],
      warnings: [],
    });
    expect((await compare('id,comments\n3,Voilà 何?')).changes).toMatchObject([
      { comments: [{ body: 'Voilà 何?' }] },
    ]);
    expect(await compare('id,comments\n1,')).toMatchObject({
      changes: [],
      warnings: [expect.stringContaining('only adds comments')],
    });
  });

  it('moves a parent before its subtask, and ticks it last', async () => {
    const order = async (file: string) => (await compare(file)).changes.map(({ id }) => id);
    expect(await order('id,list\n2,Inbox\n1,Inbox')).toEqual([1, 2]);
    expect(await order('id,completed\n1,yes\n2,yes')).toEqual([2, 1]);
  });

  it.each([
    ['1,New,v2.here.0.0', 'has changed since the export'],
    ['1,New,v3.elsewhere.0.0', 'from another database'],
    ['1,New,', 'no revision'],
    ['9,New,v3.here.0.0', 'no todo with the id "9"'],
    ['1,Stored,v3.here.0.0\n1,Copy,v3.here.0.0', 'Another row has this id'],
  ])('skips %j', async (rows, why) => {
    expect(await compare(`id,title,revision\n${rows}`)).toMatchObject({
      changes: [],
      skipped: 1,
      warnings: [expect.stringContaining(why)],
    });
  });

  it.each([
    ['title\n1,', 'Line 2: title must not be blank'],
    ['priority\n1,soonish', 'Line 2: "Priority: soonish" was not understood'],
    ['parentId\n1,Trip', 'Line 2: parentId'],
    ['title,Title\n1,A,B', 'two columns named title'],
  ])('refuses %j', async (cells, message) => {
    await expect(compare(`id,${cells}`)).rejects.toThrow(message);
  });
});
