import { RE2JS } from 're2js';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { compilePattern } from './pattern.js';

describe('a _like pattern', () => {
  it.each([
    ['many counts', 'a{1000}'.repeat(70)],
    ['a long group with a count', `(${'a?'.repeat(240)}){0,1000}`],
    ['counts within counts', `((${'a'.repeat(100)}){30}){30}`],
    ['wide ranges', `[${'B-\uffff'.repeat(165)}]`],
    ['escaped wide ranges', String.raw`[B-\x{1E000}]`.repeat(38)],
    ['Unicode classes', String.raw`\PL`.repeat(160)],
  ])('with %s is refused before it is compiled', async (_, pattern) => {
    const compile = vi.spyOn(RE2JS, 'compile');
    onTestFinished(() => compile.mockRestore());
    await expect(compilePattern('title_like', pattern)).rejects.toThrow('too large a regular expression');
    expect(compile).not.toHaveBeenCalled();
  });

  it.each([
    ['^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$', '123E4567-e89b-12d3-a456-426614174000'],
    [String.raw`^(\d{1,3}\.){3}\d{1,3}$`, '192.0.2.1'],
    [String.raw`^[\u4e00-\u9fa5ぁ-ん]{2,20} \p{L}+$`, '牛乳を Молоко'],
  ])('%s matches %s', async (pattern, text) => {
    const matches = await compilePattern('title_like', pattern);
    expect([matches(text), matches('other')]).toEqual([true, false]);
  });
});
