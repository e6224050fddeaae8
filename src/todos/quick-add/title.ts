import { groupAdjacent, type Span } from './spans.js';

const BRACKETS = ['()', '[]'];
const LEADING_SEPARATOR = /^(?:[,;:.!]|[-–—])(?:\s+|$)/;
const TRAILING_SEPARATOR = /(?:[,;:]|\s[-–—])$/;

/** Removes these sorted spans from the text, with the brackets or punctuation that set them off. */
export function buildTitle(text: string, spans: Span[]): string {
  return groupAdjacent(text, spans)
    .reduceRight((rest, { start, end }) => joinAcrossGap(rest.slice(0, start), rest.slice(end)), text)
    .trim();
}

function joinAcrossGap(before: string, after: string): string {
  const [left, right] = [before.trimEnd(), after.trimStart()];
  if (BRACKETS.includes(left.slice(-1) + right.charAt(0)))
    return joinAcrossGap(left.slice(0, -1), right.slice(1));
  if (!left) return before + right.replace(LEADING_SEPARATOR, '');

  const bare = left.replace(TRAILING_SEPARATOR, '').trimEnd();
  if (right === '' || right === '.') return bare;
  if (/^[.!?]/.test(after) && /[.!?]$/.test(left)) return left + after.slice(1);
  if (/^[,;:.!?)\]]/.test(after)) return bare + after;
  if (/^[-–—]\s/.test(right)) return bare + after;
  if (/[([]$/.test(before)) return before + right;
  return before === left ? before + after : before + right;
}
