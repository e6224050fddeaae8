import type { Warning } from '../transfer.model.js';

const MAX_WARNINGS = 1000;

/** An import's warnings. Past the limit, one last warning stands for all the others. */
export class WarningList {
  constructor(readonly unsorted: Warning[] = []) {}

  add(line: number, message: string): void {
    const { unsorted } = this;
    const overflow = unsorted[MAX_WARNINGS];
    if (overflow) overflow.line = Math.max(overflow.line, line);
    else if (unsorted.length < MAX_WARNINGS) unsorted.push({ line, message });
    else unsorted.push({ line, message: `There are more warnings than the ${MAX_WARNINGS} listed.` });
  }

  sortByLine(): Warning[] {
    return this.unsorted.toSorted((a, b) => a.line - b.line);
  }
}
