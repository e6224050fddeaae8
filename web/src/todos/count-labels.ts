import type { Todo } from 'tickbox/client';
import { caseless } from '../../../src/shared/folding';

/** Each label once, whatever its case, with the number of todos that have it. */
export function countLabels(todos: Iterable<Todo>): { label: string; count: number }[] {
  const spellings = new Map<string, number>();
  for (const { labels } of todos)
    for (const label of labels) spellings.set(label, (spellings.get(label) ?? 0) + 1);
  const tallies = new Map<string, { label: string; count: number }>();
  for (const [label, count] of spellings) {
    const known = tallies.get(caseless(label)) ?? { label, count: 0 };
    tallies.set(caseless(label), { ...known, count: known.count + count });
  }
  return [...tallies.values()].sort((a, b) => a.label.localeCompare(b.label));
}
