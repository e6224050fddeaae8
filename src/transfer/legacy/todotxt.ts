import { InvalidFile } from '../formats/file-errors.js';
import { ReadContext } from '../formats/read-context.js';
import type { TodoRecord } from '../formats/records.js';
import { readTodoTxtLine } from '../formats/todotxt-line.js';

/** The first release kept `t:` in the notes, and took any text for todo.txt. Nothing, for a line that it refused. */
export function readLegacyLine(content: string, line: number, { zone }: ReadContext): TodoRecord['legacy'] {
  const scratch = new ReadContext(zone);
  try {
    const { todo, list } = readTodoTxtLine(content, line, scratch, scratch.note.bind(scratch));
    return { todo, list, comments: [], identity: undefined, parentKey: undefined };
  } catch (error) {
    if (error instanceof InvalidFile) return undefined;
    throw error;
  }
}
