import { describe, expect, it } from 'vitest';
import { parseJsonText } from './parse-json.js';

describe('parseJsonText', () => {
  it('gives what JSON.parse gives', () => {
    expect(parseJsonText('{"a": [1, null]}')).toEqual({ a: [1, null] });
  });

  it.each([
    ['{\n"a": 1,\n}', 3, 'Expected double-quoted property name'],
    ['{\n"a": 1\n"b": 2}', 3, "Expected ',' or '}' after property value"],
    ['[\n"at position 1",\noops,\n3]', 3, "Unexpected token 'o'"],
    [`[${'1,\n'.repeat(50)}]\n\n`, 51, "Unexpected token ']'"],
    ['{}\n{}', 2, 'Unexpected non-whitespace character after JSON'],
    ['[\n1,\n', 3, 'Unexpected end of JSON input'],
  ])('names the line and the cause of an error (%#)', (text, line, message) => {
    expect(() => parseJsonText(text)).toThrow(expect.objectContaining({ line, message }));
  });
});
