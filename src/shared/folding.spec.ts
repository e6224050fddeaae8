import { describe, expect, it } from 'vitest';
import { normalised, searchable } from './folding.js';

describe('folding a long text', () => {
  it('is plain normalisation for any writing', () => {
    const text = 'Việt 한국어 ｶﾞ बिल्ली e\u0301\u0316 '.repeat(100);
    for (const form of ['NFC', 'NFD', 'NFKD'] as const)
      expect(normalised(text, form)).toBe(text.normalize(form));
  });

  it('sorts a run of marks only within its sections', () => {
    const [above, below] = ['\u0301', '\u0316'];
    const section = below.repeat(128) + above.repeat(128);
    expect(normalised(`x${(above + below).repeat(640)}`, 'NFD')).toBe(`x${section.repeat(5)}`);
    expect(searchable(`A${(above + below).repeat(640)}b`)).toBe('ab');
  });
});
