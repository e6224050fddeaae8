import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseJson } from './json-text.js';

const parse = (text: string, depth = 1) => parseJson(text, { depth, unbounded: 'comments' });

describe('a JSON file', () => {
  it('is taken or refused as JSON.parse would, whole or damaged', () => {
    const junk = fc.constantFrom(
      '',
      '',
      ',',
      ':',
      '"',
      '\\',
      ']',
      '}',
      '{',
      ' ',
      '\n',
      '0',
      '"__proto__":1,',
    );
    const agrees = fc.property(
      fc.json({ maxDepth: 4 }),
      fc.nat(),
      junk,
      fc.nat(4),
      (json, at, edit, depth) => {
        const place = at % (json.length + 1);
        const text = json.slice(0, place) + edit + json.slice(place);
        let expected: unknown;
        try {
          expected = JSON.stringify(JSON.parse(text));
        } catch {
          expected = expect.stringMatching(/^Line \d+: this is not valid JSON/);
        }
        let outcome: string;
        try {
          outcome = JSON.stringify(parse(text, depth).value);
        } catch (error) {
          outcome = (error as Error).message;
        }
        expect(outcome).toEqual(expected);
      },
    );
    fc.assert(agrees, { seed: 4, numRuns: 1500 });
  });

  it('gives the line of each record, and of a fault', () => {
    const { value, getLine } = parse('{"a":[{},\n{\n}],\n"\\u0062":[0,\n{}],"1":[\n{}]}', 2);
    const { a, b, 1: numbered } = value as any;
    expect([...a, b[1], ...numbered].map(getLine)).toEqual([1, 2, 5, 6]);
    expect(() => parse('[{\n"a":1,\n"b":oops\n}]')).toThrow(/^Line 3: this is not valid JSON/);
  });

  it("lets only a record's comments be of any size", () => {
    const texts = Array.from({ length: 30 }, () => 'a'.repeat(40_000));
    expect(parse(JSON.stringify([{ comments: texts }])).value).toEqual([{ comments: texts }]);
    for (const record of [{ labels: texts }, { comments: [texts] }, { extra: { comments: texts } }])
      expect(() => parse(JSON.stringify([record]))).toThrow('Line 1: this record takes more than 1 MiB');
    expect(() => parse(JSON.stringify([texts.join()]))).toThrow('this text takes more than 1 MiB');
  });

  it('names a syntax error, and not the limit that the rest of the file then seems to break', () => {
    const rest = `{"title":"${'a'.repeat(1000)}"},\n`.repeat(2000);
    expect(() => parse(`[\n{"title":"A",\n${rest}{}]`)).toThrow(/^Line 3: this is not valid JSON/);
  });

  it('refuses too many values before it parses any', () => {
    expect(() => parse(`[${'[],'.repeat(2_000_000)}[]]`)).toThrow('more than 6,000,000 values');
  });

  it('refuses too many keys, and too many levels', () => {
    expect(() => parse(`{${'"":0,'.repeat(50_000)}"":0}`)).toThrow('more than 50,000 keys');
    expect(() => parse(`${'['.repeat(33)}${']'.repeat(33)}`)).toThrow('more than 32 levels');
  });
});
