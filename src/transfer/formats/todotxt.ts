import { splitLines } from '../../common/text/lines.js';
import { readLegacyLine } from '../legacy/todotxt.js';
import { InvalidFile } from './file-errors.js';
import type { Reader, TextFile } from './format.js';
import { readStart } from './start-date.js';
import { readTodoTxtLine } from './todotxt-line.js';

const MAX_LINE = 20_000;

/** Lines that all begin as only todo.txt's do, as in our own export, whatever commas they hold. */
export function hasTodoTxtMarks({ start }: TextFile): boolean {
  const lines = start.split('\n', 20).filter((line) => line.trim());
  return lines.every((line) => /^(\([A-Z]\) |(x )?\d{4}-\d\d-\d\d (?![\d: ]+[,;\t|]))/.test(line));
}

export const readTodoTxt: Reader = (text, context) => {
  for (const { line, content } of splitLines(text)) {
    if (content.length > MAX_LINE)
      throw new InvalidFile(
        line,
        'this line is too long for a todo, whose title has at most 1000 characters',
      );
    if (!content.trim()) continue;
    const record = context.add(readTodoTxtLine(content, line, context, readStart));
    if (/(^|\s)t:/.test(content)) record.legacy = readLegacyLine(content, line, context);
  }
};
