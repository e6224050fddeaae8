/** The lines of a pasted list, without their bullets, numbers or empty boxes. */
export function splitPastedLines(pasted: string): string[] {
  return pasted
    .split(/[\r\n\u2028\u2029]+/)
    .map((line) => line.replace(/^\s*(?:(?:[-*+•◦☐]|\d{1,3}[.)])\s+)?(?:\[ \]\s+)?/, '').trim())
    .filter(Boolean);
}
