import { BrokenFile, Reading } from '../formats/reading.js';
import type { TodoRecord } from '../formats/records.js';
import { readTodoTxtLine } from '../formats/todotxt-line.js';

/** The first release kept `t:` in the notes, and took any text for todo.txt. Nothing, for a line that it refused. */
export function readLegacyLine(content: string, line: number, { zone }: Reading): TodoRecord['released'] {
  const aside = new Reading(zone);
  try {
    const { todo, list } = readTodoTxtLine(content, line, aside, aside.note.bind(aside));
    return { todo, list, comments: [], identity: undefined, parentKey: undefined };
  } catch (error) {
    if (error instanceof BrokenFile) return undefined;
    throw error;
  }
}
