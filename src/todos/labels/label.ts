import { AutoMap } from '@automapper/classes';
import { caseless } from '../../common/text/folding.js';

export class Label {
  @AutoMap(() => String) name!: string;
  @AutoMap(() => Number) count!: number;
}

/** Counts labels without regard to case, each under the spelling that comes first, sorted by name. */
export function tally(sets: { labels: string[]; count: number }[]): Label[] {
  const byKey = new Map<string, Label>();
  for (const { labels, count } of sets) {
    for (const name of labels) {
      const known = byKey.get(caseless(name)) ?? { name, count: 0 };
      byKey.set(caseless(name), { ...known, count: known.count + count });
    }
  }
  return [...byKey.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
