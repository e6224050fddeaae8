import { escapeMarks, formatMarks, OWN_MARKDOWN } from '../../formats/markdown-marks.js';
import type { Writer } from './writer.js';

const toOneLine = (text: string): string => escapeMarks(text.replace(/[\s\p{Cc}]+/gu, ' ').trim());

/** It takes each todo followed by its subtasks. */
export const markdownWriter: Writer<{ listId?: number; ancestorIds: number[] }> = {
  createState: () => ({ ancestorIds: [] }),
  header: () => `${OWN_MARKDOWN}\n`,

  todo({ todo, list }, state, { zone }) {
    const heading = list.id === state.listId ? '' : `\n# ${toOneLine(list.name)}\n\n`;
    const depth = state.ancestorIds.indexOf(todo.parentId ?? NaN) + 1;
    state.listId = list.id;
    state.ancestorIds = [...state.ancestorIds.slice(0, depth), todo.id];

    const item = [
      `- [${todo.completed ? 'x' : ' '}]`,
      toOneLine(todo.title),
      ...formatMarks(todo, zone),
    ].join(' ');
    const notes = todo.notes.trim() ? escapeMarks(todo.notes.trim()).split(/\r\n?|\n/) : [];
    const lines = [item, ...notes.map((line) => `  ${line.replace(/(?!\t)\p{Cc}/gu, ' ')}`)];
    const indent = '  '.repeat(depth);
    return heading + lines.map((line) => `${(indent + line).trimEnd()}\n`).join('');
  },
};
