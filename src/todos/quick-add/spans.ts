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

export function toSpan(match: RegExpExecArray): Span {
  return { start: match.index, end: match.index + match[0].length };
}

export function overlapsAny(span: Span, others: Span[]): boolean {
  return others.some(({ start, end }) => start < span.end && span.start < end);
}

export function sortSpans<Item extends Span>(spans: Item[]): Item[] {
  return spans.toSorted((a, b) => a.start - b.start);
}

/** Overwrites spans with one character, so that every offset stays where it is. */
export function maskSpans(text: string, spans: Span[], mask: string): string {
  const units = text.split('');
  for (const { start, end } of spans) units.fill(mask, start, end);
  return units.join('');
}

/** Groups spans, given in order, that have only white space or a comma between them. */
export function groupAdjacent<Item extends Span>(text: string, spans: Item[]): (Span & { items: Item[] })[] {
  const groups: (Span & { items: Item[] })[] = [];
  for (const span of spans) {
    const group = groups.at(-1);
    if (group && /^,?[^\S\n]*$/.test(text.slice(group.end, span.start))) {
      group.items.push(span);
      group.end = span.end;
    } else {
      groups.push({ start: span.start, end: span.end, items: [span] });
    }
  }
  return groups;
}
