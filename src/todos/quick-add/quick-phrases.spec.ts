import { describe, expect, it } from 'vitest';
import { DATED, UNDATED } from '../../../test/support/quick-phrases.js';
import { parseQuickText } from './quick-text.js';

// 10:00 on Tuesday 22 December.
const read = (text: string) =>
  parseQuickText(text, { zone: 'UTC', at: '2026-12-22T10:00:00.000Z', findList: () => undefined }).fields;

describe('the table of phrases', () => {
  it('leaves each title with no date as it was typed', () => {
    const changed = UNDATED.filter((text) => read(text).title !== text || read(text).due);

    expect(UNDATED.length).toBeGreaterThanOrEqual(100);
    expect(changed.map((text) => `${text} -> ${JSON.stringify(read(text))}`)).toEqual([]);
  });

  it('reads the title, the date and the rule of each dated phrase but one', () => {
    const rowOf = (text: string) => {
      const { title, due, recurrence } = read(text);
      return [text, title, due?.replace(':00.000Z', ''), recurrence].filter(Boolean).join(' | ');
    };
    const misread = DATED.map((row) => ({ row, read: rowOf(row.split(' | ')[0]!) })).filter(
      ({ row, read }) => row !== read,
    );

    expect(DATED.length).toBeGreaterThanOrEqual(100);
    // Its date may belong to the inner clause, so it is left whole.
    expect(misread.map(({ read }) => read)).toEqual([
      'Decide what to cook tonight | Decide what to cook tonight',
    ]);
  });
});
