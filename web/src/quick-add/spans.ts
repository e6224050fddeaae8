import type { Schemas } from 'tickbox/client';

type Span = Schemas['SpanDto'];

/** Where spans of a text stand after an edit. Those that the edit touched are dropped. */
export function shiftSpans<Each extends Span>(spans: Each[], before: string, after: string): Each[] {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const growth = after.length - before.length;
  return spans.flatMap((span) => {
    if (span.end <= head) return span;
    const moved = { ...span, start: span.start + growth, end: span.end + growth };
    const isIntact =
      moved.start >= 0 && after.slice(moved.start, moved.end) === before.slice(span.start, span.end);
    return span.end > before.length - tail && isIntact ? moved : [];
  });
}
