import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { Problem } from '../src/common/http/problem.js';
import { SECOND } from '../src/common/time/instant.js';
import { defineTask } from '../src/common/workers/task.js';
import { Workers } from '../src/common/workers/workers.js';
import { sheetXml, workbook } from './support/workbook.js';

/** For a longer search: FUZZ_RUNS=2000 FUZZ_SEED=1 npx vitest run parsers --testTimeout=0 */
const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 27), numRuns: Number(process.env.FUZZ_RUNS ?? 4) };
/** A thread that passes either cap is ended, so a parser that spins fails its test and holds up no other. */
const [HEAP_MIB, DEADLINE] = [256, 30 * SECOND];
const JUNK = [...Array.from(' \n\t",:;=&{[(<*\\-0a#@'), '\n ', ', ', '1,', 'every ', 'and ', '9999', '{99}'];

const workers = new Workers(new URL('support/parser-worker.js', import.meta.url), HEAP_MIB);
afterAll(() => workers.onApplicationShutdown());

/** A sample with a piece of itself, or of junk, repeated in one place, up to this length. That shows what is not linear. */
function stretched(samples: string[], length: number) {
  return fc.constantFrom(...samples).chain((text) =>
    fc
      .noBias(
        fc.tuple(
          fc.nat(text.length),
          fc.nat(24),
          fc.option(fc.constantFrom(...JUNK), { freq: 2 }),
          fc.nat(3),
        ),
      )
      .map(([at, size, junk, shrinking]) => {
        const piece = junk ?? (text.slice(at, at + size) || ' ');
        const times = Math.floor((length - text.length) / piece.length / 10 ** shrinking);
        return text.slice(0, at) + piece.repeat(times) + text.slice(at);
      }),
  );
}

function expectResultOrRefusal(parser: string, inputs: fc.Arbitrary<string | Buffer>, weight = 1) {
  const task = defineTask<unknown[], unknown>(parser, () => Promise.reject(new Error('Not here')), {
    timeoutMs: DEADLINE,
  });
  const holds = async (input: string | Buffer) => {
    const error = await workers.run(1, task, input).catch((thrown: unknown) => thrown);
    if (error === undefined) return;
    expect(error).toBeInstanceOf(Problem);
    expect(error).not.toMatchObject({ code: 'too_complex' });
  };
  return fc.assert(fc.asyncProperty(inputs, holds), {
    ...RUNS,
    numRuns: RUNS.numRuns * weight,
    endOnFailure: true,
  });
}

const SHEET = sheetXml([
  ['Task', 'Due'],
  ['A', '21.2.2027'],
]);
const PHRASES = [
  'Pay rent every month on the 1st at 9:30pm #Home @bills !high',
  'Call "Ann" every 2nd mon, wed and fri from 5 March until Dec 24 2027',
  'Gym in 3 days, next friday at noon for 5 times',
];
const RULES = [
  'FREQ=YEARLY;INTERVAL=99;BYMONTH=2,4;BYMONTHDAY=30,31;BYDAY=MO,TU;BYSETPOS=-1,366',
  'FREQ=YEARLY;BYWEEKNO=53,1;BYYEARDAY=200,-1;WKST=SU;COUNT=9',
  'FREQ=DAILY;INTERVAL=7;BYDAY=MO,TU;BYMONTH=2,3;UNTIL=99991231',
  'FREQ=MONTHLY;INTERVAL=12;BYDAY=5MO,-5FR;BYMONTHDAY=1,2',
];
const QUERIES = [
  'title_like=^(a|b)*[a-z]{2,9}$&user.name=Ann&tags[0]_ne=y&id_gte=1&q=a',
  '_sort=user.name,-id&_order=desc&_page=1&_per_page=2&_start=0&_end=1',
  '_embed=users&_embed=user&_expand=category&title_like=\\p{L}%2B',
];

describe('within a cap on time and memory, a parser gives a result or a refusal for', () => {
  it.each(readdirSync('test/fixtures'))('a stretched %s', (name) =>
    expectResultOrRefusal('import', stretched([readFileSync(`test/fixtures/${name}`, 'utf8')], 300_000)),
  );

  it('a stretched sheet', () =>
    expectResultOrRefusal(
      'import',
      stretched([SHEET], 300_000).map((Sheet) => workbook({ Sheet })),
    ));

  it.each([
    ['quickAdd', PHRASES, 2000],
    ['rule', RULES, 500],
    ['feedCursor', ['["epoch",1,"todo",2,3,"list,todo",0]'], 12_000],
    ['todoCursor', ['["due",1800000000000,2]'], 12_000],
    ['query', QUERIES, 16_000],
  ])('a stretched %s', (parser, samples, length) =>
    expectResultOrRefusal(parser, stretched(samples, length), 15),
  );
});
