import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTodos } from '../../../test/support/reading.js';
import { sheetXml, workbook } from '../../../test/support/workbook.js';
import { zipOf } from '../../../test/support/zip.js';
import { Problem } from '../../common/http/problem.js';
import { READABLE, type ReadableFormat } from '../transfer.model.js';

/** For a longer search: FUZZ_RUNS=20000 FUZZ_SEED=1 npx vitest run fuzz --testTimeout=0 */
const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 7), numRuns: Number(process.env.FUZZ_RUNS ?? 120) };

const JUNK = [
  ...Array.from('\n",:;{]\\0- T@=#<>`\t\0📅'),
  ...[
    '',
    '99',
    'null',
    '[]',
    '{}',
    'x ',
    '\\u0000',
    '\\ud800',
    'constructor',
    'END:VTODO\n',
    'every ',
    '- [ ] ',
    '9999-12-31',
    '0000',
  ],
];
const ODD_VALUES: unknown[] = [
  ...[null, true, 0, -1, 1.5, 1e308, 1e12, '', ' ', '\0', '\ud800', '__proto__', 'length', '<p><a>'],
  ...[
    '9999-12-31T23:59:59-12:00',
    '0000-01-01T00:00:00+12:00',
    '9999-12-31T23:00:00',
    '0000-01-01',
    '2027-02-30',
  ],
  ...[[], [null], [[]], [{}], {}, { toString: 1, valueOf: 1 }, [{ toString: 1 }]],
];

const OWN =
  '{"format":"tickbox","version":1,"lists":[{"id":1,"name":"L"}],"todos":[{"id":1,"listId":1,"title":"A","due":"2027-01-01","start":"2027-01-01","recurrence":"FREQ=DAILY","labels":["a"],"comments":[{"body":"B"}]}]}';
const SHEET = sheetXml([
  ['Task', 'Due', 'Done'],
  ['A', 46388.5, true],
  ['B', '21.2.2027'],
]);
const TEXTS = readdirSync('test/fixtures')
  .map((name) => [name, readFileSync(`test/fixtures/${name}`, 'utf8')] as const)
  .concat([['tickbox.json', OWN]]);
const ZIPS = [
  ['a workbook', workbook({ Sheet: SHEET })],
  ['a zip in a zip', zipOf({ 'a.zip': zipOf({ 'a.csv': 'title\nA' }, 0), 'b.csv': 'title\nB' }, 0)],
] as const;

async function expectResultOrRefusal(file: string | Buffer, named?: ReadableFormat) {
  const error = await readTodos(file, named).then(
    () => undefined,
    (thrown: unknown) => thrown,
  );
  if (error === undefined) return;
  expect(error).toBeInstanceOf(Problem);
  expect((error as Problem).message).toMatch(/^Line \d+: .|unpacks to more than/);
}

function damaged(text: string) {
  const edit = fc.tuple(fc.nat(text.length), fc.nat(12), fc.constantFrom(...JUNK));
  return fc
    .array(fc.noBias(edit), { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce((file, [at, length, junk]) => file.slice(0, at) + junk + file.slice(at + length), text),
    );
}

/** Still JSON, but with other values in some places. */
function mistyped(text: string) {
  const rewritten = (odd: Map<number, unknown>) => {
    let count = 0;
    const value = JSON.parse(text, (_, own) => (odd.has(++count) ? odd.get(count) : own));
    return { count, file: JSON.stringify(value) };
  };
  const edit = fc.tuple(fc.nat(rewritten(new Map()).count), fc.constantFrom<unknown>(...ODD_VALUES));
  return fc
    .array(fc.noBias(edit), { minLength: 1, maxLength: 3 })
    .map((edits) => rewritten(new Map(edits)).file);
}

const holdsFor = (files: fc.Arbitrary<string | Buffer>, named?: ReadableFormat) =>
  fc.assert(
    fc.asyncProperty(files, (file) => expectResultOrRefusal(file, named)),
    RUNS,
  );

describe('any file gives a result or a clear refusal', () => {
  it('starts from a file of every format', async () => {
    const formats = await Promise.all(
      [...TEXTS, ...ZIPS].map(async ([, file]) => (await readTodos(file)).format),
    );
    expect(new Set(formats)).toEqual(new Set(READABLE));
  });

  it.each(TEXTS)('%s, damaged', (_, text) => holdsFor(damaged(text)));

  it.each(TEXTS.filter(([name]) => name.endsWith('.json')))(
    '%s, with values of other types',
    async (_, text) => holdsFor(mistyped(text), (await readTodos(text)).format),
  );

  it('a damaged sheet', () => holdsFor(damaged(SHEET).map((Sheet) => workbook({ Sheet }))));

  it.each(ZIPS)('%s with other bytes', (_, zip) =>
    holdsFor(
      fc.array(fc.noBias(fc.tuple(fc.nat(zip.length - 1), fc.nat(255))), { maxLength: 3 }).map((edits) => {
        const file = Buffer.from(zip);
        for (const [at, byte] of edits) file[at] = byte;
        return file;
      }),
    ),
  );

  it('any bytes or any JSON, as any format', () => {
    const files = fc.oneof(
      fc.uint8Array({ size: 'medium' }).map((bytes) => Buffer.from(bytes)),
      fc.json(),
    );
    const formats = fc.constantFrom(undefined, ...READABLE);
    return fc.assert(fc.asyncProperty(files, formats, expectResultOrRefusal), RUNS);
  });

  it.each(READABLE)('every other format, named as %s', async (named) => {
    for (const [, file] of [...TEXTS, ...ZIPS]) await expectResultOrRefusal(file, named);
  });
});
