import type { Writer } from './format.js';
import { escaped, marksOf } from './markdown-marks.js';

/** In a file that begins with this, each heading is a list. */
export const OWN_MARKDOWN = '<!-- Tickbox: each heading is a list -->';

const inOneLine = (text: string): string => escaped(text.replace(/[\s\p{Cc}]+/gu, ' ').trim());

export const markdownWriter: Writer = {
  contentType: 'text/markdown',
  fileName: 'tickbox.md',
  nested: true,
  async *write(todos, { zone }) {
    yield `${OWN_MARKDOWN}\n`;
    let listId: number | undefined;
    const ancestors: number[] = [];
    for await (const { todo, list } of todos) {
      if (list.id !== listId) yield `\n# ${inOneLine(list.name)}\n\n`;
      listId = list.id;
      ancestors.length = ancestors.indexOf(todo.parentId ?? NaN) + 1;
      const indent = '  '.repeat(ancestors.length);
      ancestors.push(todo.id);

      const item = [`- [${todo.completed ? 'x' : ' '}]`, inOneLine(todo.title), ...marksOf(todo, zone)].join(
        ' ',
      );
      const notes = todo.notes.trim() ? escaped(todo.notes.trim()).split(/\r\n?|\n/) : [];
      const lines = notes.map((line) => `  ${line.replace(/(?!\t)\p{Cc}/gu, ' ')}`);
      yield [item, ...lines].map((line) => `${(indent + line).trimEnd()}\n`).join('');
    }
  },
};
