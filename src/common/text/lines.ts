export interface Line {
  /** From 1. */
  line: number;
  content: string;
  /** Where the line's break is in the text. */
  end: number;
}

/** The lines that are not empty. Unlike `split`, it never holds them all at once. */
export function* splitLines(text: string): Generator<Line> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const lineBreak = text.indexOf('\n', start);
    const end = lineBreak < 0 ? text.length : lineBreak;
    if (end > start) yield { line, content: text.slice(start, end), end };
    start = end + 1;
  }
}

export function countLineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The number of the line that holds this position. */
export function findLineNumber(text: string, position: number): number {
  return countLineBreaks(text.slice(0, position)) + 1;
}
