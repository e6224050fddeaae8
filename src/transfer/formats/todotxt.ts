import { splitLines } from '../../common/text/lines.js';
import { readLegacyLine } from '../legacy/todotxt.js';
import type { Glimpse, Reader } from './format.js';
import { BrokenFile } from './reading.js';
import { readStart } from './start-date.js';
import { readTodoTxtLine } from './todotxt-line.js';

const MAX_LINE = 20_000;

/** Lines that all begin as only todo.txt's do, as in our own export, whatever commas they hold. */
export function hasTodoTxtMarks({ start }: Glimpse): boolean {
  const lines = start.split('\n', 20).filter((line) => line.trim());
  return lines.every((line) => /^(\([A-Z]\) |(x )?\d{4}-\d\d-\d\d (?![\d: ]+[,;\t|]))/.test(line));
}

export const readTodoTxt: Reader = (text, reading) => {
  for (const { line, content } of splitLines(text)) {
    if (content.length > MAX_LINE)
      throw new BrokenFile(line, 'this line is too long for a todo, whose title has at most 1000 characters');
    if (!content.trim()) continue;
    const record = reading.add(readTodoTxtLine(content, line, reading, readStart));
    if (/(^|\s)t:/.test(content)) record.released = readLegacyLine(content, line, reading);
  }
};
