import { describe, expect, it } from 'vitest';
import type { Label } from './label.js';
import { LabelCounter } from './label-counter.js';

describe('LabelCounter', () => {
  it('counts more labels than it has room for, each once, over several passes', async () => {
    const names = Array.from({ length: 100 }, (_, n) => `L${String((n * 37) % 100).padStart(2, '0')}`);
    const found: Label[] = [];
    let passes = 0;
    for (let complete = false; !complete; passes++) {
      const counter = new LabelCounter(found.at(-1)?.name, 4000);
      for (const name of [...names, ...names.map((each) => each.toLowerCase())]) {
        counter.add(name, 1);
        await counter.makeRoom();
      }
      found.push(...(await counter.first(Infinity)));
      complete = counter.isComplete;
    }

    expect(found).toEqual(names.toSorted().map((name) => ({ name, count: 2 })));
    expect(passes).toBeGreaterThan(4);
  });
});
