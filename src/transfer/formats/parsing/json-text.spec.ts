import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FileText } from './file-text.js';
import { parseJson } from './json-text.js';

const parse = async (text: string, depth = 1) =>
  parseJson(await FileText.from([text]), { depth, unbounded: 'comments' });

describe('JSON that is read a little at a time', () => {
  it('is taken or refused as JSON.parse would, whole or damaged', async () => {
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
    const agrees = fc.asyncProperty(
      fc.json({ maxDepth: 4 }),
      fc.nat(),
      junk,
      fc.nat(4),
      async (json, at, edit, depth) => {
        const place = at % (json.length + 1);
        const text = json.slice(0, place) + edit + json.slice(place);
        let expected: unknown;
        try {
          expected = JSON.stringify(JSON.parse(text));
        } catch {
          expected = expect.stringMatching(/^Line \d+: this is not valid JSON/);
        }
        const outcome = await parse(text, depth).then(
          ({ value }) => JSON.stringify(value),
          (error: unknown) => (error as Error).message,
        );
        expect(outcome).toEqual(expected);
      },
    );
    await fc.assert(agrees, { seed: 4, numRuns: 1500 });
  });

  it('gives the line of each record, and of a fault', async () => {
    const { linesIn } = await parse('{"a":[{},\n{\n}],\n"b":[\n{}]}', 2);
    expect([linesIn('a'), linesIn('b')]).toEqual([[1, 2], [5]]);
    await expect(parse('[{\n"a":1,\n"b":oops\n}]')).rejects.toThrow(/^Line 3: this is not valid JSON/);
  });

  it("lets only a record's comments be of any size", async () => {
    const texts = Array.from({ length: 30 }, () => 'a'.repeat(40_000));
    expect((await parse(JSON.stringify([{ comments: texts }]))).value).toEqual([{ comments: texts }]);
    for (const record of [{ labels: texts }, { comments: [texts] }, { extra: { comments: texts } }])
      await expect(parse(JSON.stringify([record]))).rejects.toThrow(
        'Line 1: this record takes more than 1 MiB',
      );
    await expect(parse(JSON.stringify([texts.join()]))).rejects.toThrow('this text takes more than 1 MiB');
  });

  it('refuses too many keys, and too many levels', async () => {
    await expect(parse(`{${'"":0,'.repeat(50_000)}"":0}`)).rejects.toThrow('more than 50,000 keys');
    await expect(parse(`${'['.repeat(33)}${']'.repeat(33)}`)).rejects.toThrow('more than 32 levels');
  });
});
