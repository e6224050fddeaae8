import type { List, Todo } from 'tickbox/client';
import { searchable } from '../../../src/shared/folding';
import { countLabels } from '../todos/count-labels';

export interface Completion {
  /** Where the `#` or `@` stands. */
  start: number;
  options: { name: string; mark: string; list?: List }[];
}

/** The lists or labels that the word before the caret may be the beginning of. */
export function findCompletion(
  beforeCaret: string,
  lists: List[],
  todos: Iterable<Todo>,
): Completion | undefined {
  const match = /(?<!\S)([#@])"?([^\s"]*)$/.exec(beforeCaret);
  if (!match) return undefined;
  const [, sign = '', word = ''] = match;
  const typed = searchable(word);
  const known: { name: string; list?: List }[] =
    sign === '#'
      ? lists.map((list) => ({ name: list.name, list }))
      : countLabels(todos).map(({ label }) => ({ name: label }));
  // A name that is typed out needs no completing, so Enter adds the todo.
  if (known.some(({ name }) => name.toLowerCase() === word.toLowerCase())) return undefined;

  const options = known
    .filter(({ name }) => ` ${searchable(name)}`.includes(` ${typed}`))
    .slice(0, 6)
    .map((option) => {
      const isWord = /^\p{L}[\p{L}\p{N}_-]*$/u.test(option.name) || option.name.includes('"');
      return { ...option, mark: isWord ? sign + option.name : `${sign}"${option.name}"` };
    });
  return options.length > 0 ? { start: match.index, options } : undefined;
}
