import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTodos } from '../../../test/support/reading.js';
import { sheetXml, workbook } from '../../../test/support/workbook.js';
import { Problem } from '../../common/http/problem.js';

const styled = (style: number, value: number) => ({ xml: `<c s="${style}"><v>${value}</v></c>` });
const shared = (index: number) => ({ xml: `<c t="s"><v>${index}</v></c>` });

describe('a workbook', () => {
  it('is read as a CSV file is, from below its title and by the places of its cells', async () => {
    const file = workbook({
      Chores: [
        ['Spring'],
        [],
        [undefined, 'Task', 'Notes', 'Due', 'Done'],
        [undefined, 'Sweep', undefined, styled(1, 46388), true],
        [undefined, 'Mop', 'Hall & stairs', { xml: '<c><f>D4+7.75</f><v>46395.75</v></c>' }, false, 'Aside'],
        [undefined, undefined, undefined, undefined, false],
      ],
    });
    expect(await readTodos(file)).toMatchObject({
      format: 'xlsx',
      drafts: [{ line: 4 }, { line: 5 }],
      todos: [
        { title: 'Sweep', notes: '', due: '2027-01-01', completed: true },
        {
          title: 'Mop',
          notes: 'Hall & stairs\nColumn 6: Aside',
          due: '2027-01-08T17:00:00.000Z',
          completed: false,
        },
      ],
      warnings: [expect.stringContaining('"Column 6"')],
    });
  });

  it('has shared text in runs, with escapes, and without its pronunciation', async () => {
    const strings =
      '<si><t>Task</t></si><si><r><t>Buy </t></r>\n<r><rPr><b/></rPr><t>&#129371;_x005F_x0041_</t></r></si>' +
      '<si><t>買物</t><rPh><t>カイモノ</t></rPh></si><si><t>One_x000D_\ntwo</t></si>';
    const file = workbook({ A: [[shared(0), 'Notes'], [shared(1)], [shared(2), shared(3)]] }, { strings });
    expect((await readTodos(file)).todos).toMatchObject([
      { title: 'Buy 🥛_x0041_' },
      { title: '買物', notes: 'One\ntwo' },
    ]);
  });

  it('shows numbers in the notes as its styles do', async () => {
    const rows = [
      ['Task', 'Asked', 'At', 'Takes', 'Cost'],
      [1984, styled(2, 46388.5), styled(2, 0.375), styled(3, 2), 0.1 + 0.2],
    ];
    expect((await readTodos(workbook({ rows }))).todos).toMatchObject([
      { title: '1984', notes: 'Asked: 2027-01-01 12:00:00\nAt: 09:00\nTakes: 2\nCost: 0.3' },
    ]);
  });

  it('may count its days from 1904', async () => {
    const rows = [
      ['Task', 'Due', 'Start'],
      ['A', styled(1, 44927), 44926],
    ];
    expect((await readTodos(workbook({ rows }, { properties: 'date1904="1"' }))).todos).toMatchObject([
      { due: '2027-01-02', start: '2027-01-01' },
    ]);
  });

  it('may have prefixes, and no places', async () => {
    const cell = (text: string) => `<x:c t="str"><x:v>${text}</x:v></x:c>`;
    const rows = `<x:row>${cell('Task') + cell('Tags')}</x:row><x:row>${cell('A') + cell('b')}</x:row>`;
    expect((await readTodos(workbook({ A: `<x:worksheet>${rows}</x:worksheet>` }))).todos).toMatchObject([
      { title: 'A', labels: ['b'] },
    ]);
  });

  it('gives its first visible sheet with a header, and names what it leaves out', async () => {
    const file = workbook({
      '.Old': [['Task'], ['Hidden']],
      Cover: [['Our plans']],
      Now: [
        ['Task', 'Due'],
        ['Shown', { xml: '<c><f>TODAY()</f><v/></c>' }],
      ],
      Later: [['Task'], ['Left out']],
      Empty: [],
    });
    expect(await readTodos(file)).toMatchObject({
      todos: [{ title: 'Shown' }],
      warnings: [
        expect.stringContaining('"Later" was left out'),
        expect.stringContaining('no stored result'),
      ],
    });
  });

  it("may hold an app's table", async () => {
    const rows = [
      ['Folder Name', 'List Name', 'Title', 'Priority', 'Status'],
      ['', 'Home', 'A', 5, 2],
    ];
    expect((await readTodos(workbook({ rows }))).todos).toMatchObject([
      { priority: 'high', completed: true },
    ]);
  });

  it.each([
    ['no header', sheetXml([['Price'], [3]]), 'no visible sheet has a header'],
    ['a sheet cut short', sheetXml([['Task'], ['A']]).slice(0, -20), 'is not valid XML'],
    ['an entity', `<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>`, 'is not valid XML'],
    ['deep nesting', '<a>'.repeat(101), 'nested too deeply'],
    ['a missing text', sheetXml([['Task'], [shared(1)]]), 'Line 2: the workbook is damaged'],
    ['a far cell', '<a><row><c r="XFD1"><v>1</v></c></row></a>', 'more than 500 columns'],
    [
      'one text in many cells',
      sheetXml([['Task'], ...Array(700).fill([shared(0)])]),
      'characters in its cells',
    ],
  ])('is refused for %s', async (_, sheet, message) => {
    const strings = `<si><t>${'a'.repeat(100_000)}</t></si>`;
    await expect(readTodos(workbook({ sheet }, { strings }))).rejects.toThrow(message);
  });

  it('gives a result or a refusal, whatever is in its sheet', async () => {
    const sheet = sheetXml([
      ['Task', 'Due', 'Done'],
      [shared(0), styled(1, 46388.5), true],
    ]);
    const junk = fc.constantFrom('', '9', '-', 'e99', '<', '"', '<c>', '</row>', ' t="d"', '_x0000_', '&#0;');
    await fc.assert(
      fc.asyncProperty(fc.nat(sheet.length), fc.nat(6), junk, async (at, length, text) => {
        const damaged = sheet.slice(0, at) + text + sheet.slice(at + length);
        const outcome = await readTodos(workbook({ damaged }, { strings: '<si><t>A</t></si>' })).then(
          ({ format }) => format,
          (error: unknown) => (error instanceof Problem ? error.status : error),
        );
        expect(['xlsx', 400]).toContain(outcome);
      }),
      { seed: 7, numRuns: 100 },
    );
  });
});
