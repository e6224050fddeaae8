/** UTF-16 offsets into a text. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export const PART_KINDS = ['due', 'recurrence', 'list', 'label', 'priority'] as const;

/** A span that was understood. */
export interface Part extends Span {
  kind: (typeof PART_KINDS)[number];
}

export function spanOf(match: RegExpExecArray): Span {
  return { start: match.index, end: match.index + match[0].length };
}

export function overlapsAny(span: Span, others: Span[]): boolean {
  return others.some(({ start, end }) => start < span.end && span.start < end);
}

export function inOrder<Item extends Span>(spans: Item[]): Item[] {
  return spans.toSorted((a, b) => a.start - b.start);
}

/** Overwrites spans with one character, so that every offset stays where it is. */
export function masked(text: string, spans: Span[], mask: string): string {
  const units = text.split('');
  for (const { start, end } of spans) units.fill(mask, start, end);
  return units.join('');
}

/** Groups spans, given in order, that have only white space or a comma between them. */
export function runsOf<Item extends Span>(text: string, spans: Item[]): (Span & { items: Item[] })[] {
  const runs: (Span & { items: Item[] })[] = [];
  for (const span of spans) {
    const run = runs.at(-1);
    if (run && /^,?[^\S\n]*$/.test(text.slice(run.end, span.start))) {
      run.items.push(span);
      run.end = span.end;
    } else {
      runs.push({ start: span.start, end: span.end, items: [span] });
    }
  }
  return runs;
}
