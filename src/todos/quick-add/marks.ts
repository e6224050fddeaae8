import type { Priority } from '../querying/priority.js';
import type { Todo } from '../todo.entity.js';
import { overlapsAny, type Part, type Span, spanOf } from './spans.js';

const PRIORITIES: Record<string, Priority | undefined> = {
  '!high': 'high',
  '!medium': 'medium',
  '!low': 'low',
  '!none': 'none',
  '!1': 'high',
  '!2': 'medium',
  '!3': 'low',
};
/** In words. */
const LONGEST_LIST_NAME = 6;
const SIGN = /(?<!\S)[#@!](?=\S)/g;
const QUOTED_NAME = /^.["“]([^"“”\p{Cc}]+)["”]/u;
const CLOSING_PUNCTUATION = /[,.;:!?]$/;
/** Not "@5pm", which is a time. */
const LABEL = /^@(?!\d\d?(?::\d\d|(?::\d\d)?[ap]m)$)[\p{L}\p{N}]/iu;

export type FindList = (name: string) => { id: number } | undefined;

/** A `#list`, a `@label` or a `!priority`, and what it sets. */
export interface Mark extends Part {
  fields: Pick<Partial<Todo>, 'listId' | 'labels' | 'priority'>;
}

type Reading = Pick<Mark, 'kind' | 'fields'> & { length: number };

/** The marks that begin outside `quoted`. Only the first list counts. */
export function findMarks(text: string, quoted: Span[], findList: FindList): Mark[] {
  const marks: Mark[] = [];
  for (const sign of text.matchAll(SIGN)) {
    const start = sign.index;
    if (start < (marks.at(-1)?.end ?? 0) || overlapsAny(spanOf(sign), quoted)) continue;
    if (sign[0] === '#' && marks.some(({ kind }) => kind === 'list')) continue;
    const rest = text.slice(start);
    const read = sign[0] === '#' ? listAt(rest, findList) : (labelAt(rest) ?? priorityAt(rest));
    if (read) marks.push({ kind: read.kind, fields: read.fields, start, end: start + read.length });
  }
  return marks;
}

function labelAt(text: string): Reading | undefined {
  if (!text.startsWith('@')) return undefined;
  const [whole = '', name] = QUOTED_NAME.exec(text) ?? [];
  if (name?.trim()) return { kind: 'label', fields: { labels: [name.trim()] }, length: whole.length };
  const word = firstWord(text);
  if (!LABEL.test(word)) return undefined;
  return { kind: 'label', fields: { labels: [word.slice(1)] }, length: word.length };
}

function priorityAt(text: string): Reading | undefined {
  const word = firstWord(text);
  const priority = PRIORITIES[word.toLowerCase()];
  return priority && { kind: 'priority', fields: { priority }, length: word.length };
}

/** The list with the longest name that the text begins with. */
function listAt(text: string, findList: FindList): Reading | undefined {
  const [whole = '', quotedName] = QUOTED_NAME.exec(text) ?? [];
  const named = quotedName === undefined ? undefined : findList(quotedName);
  if (named) return { kind: 'list', fields: { listId: named.id }, length: whole.length };

  const words = text.split(/(?<=\S)(?=\s)/, LONGEST_LIST_NAME);
  for (; words.length > 0; words.pop()) {
    const typed = words.join('').trimEnd();
    for (const mark of new Set([typed, typed.replace(CLOSING_PUNCTUATION, '')])) {
      const list = findList(mark.slice(1).replace(/\s+/g, ' '));
      if (list) return { kind: 'list', fields: { listId: list.id }, length: mark.length };
    }
  }
  return undefined;
}

function firstWord(text: string): string {
  const [word = ''] = text.split(/\s/, 1);
  return word.replace(CLOSING_PUNCTUATION, '');
}
