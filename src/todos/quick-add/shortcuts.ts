import type { Priority } from '../../shared/priority.js';
import type { Todo } from '../todo.entity.js';
import { overlapsAny, type Part, type Span, toSpan } from './spans.js';

const PRIORITIES: Record<string, Priority | undefined> = {
  '!high': 'high',
  '!medium': 'medium',
  '!low': 'low',
  '!none': 'none',
  '!1': 'high',
  '!2': 'medium',
  '!3': 'low',
};
const MAX_LIST_NAME_WORDS = 6;
const PREFIX = /(?<!\S)[#@!](?=\S)/g;
const QUOTED_NAME = /^.["“]([^"“”\p{Cc}]+)["”]/u;
const CLOSING_PUNCTUATION = /[,.;:!?]$/;
/** Not "@5pm", which is a time. */
const LABEL = /^@(?!\d\d?(?::\d\d|(?::\d\d)?[ap]m)$)[\p{L}\p{N}]/iu;

export type FindList = (name: string) => { id: number } | undefined;

/** A `#list`, a `@label` or a `!priority`, and what it sets. */
export interface Shortcut extends Part {
  fields: Pick<Partial<Todo>, 'listId' | 'labels' | 'priority'>;
}

type ShortcutMatch = Pick<Shortcut, 'kind' | 'fields'> & { length: number };

/** Finds the shortcuts that begin outside the `quoted` spans. Only the first `#list` counts. */
export function findShortcuts(text: string, quoted: Span[], findList: FindList): Shortcut[] {
  const shortcuts: Shortcut[] = [];
  for (const prefix of text.matchAll(PREFIX)) {
    const start = prefix.index;
    if (start < (shortcuts.at(-1)?.end ?? 0) || overlapsAny(toSpan(prefix), quoted)) continue;
    if (prefix[0] === '#' && shortcuts.some(({ kind }) => kind === 'list')) continue;
    const rest = text.slice(start);
    const match = prefix[0] === '#' ? matchList(rest, findList) : (matchLabel(rest) ?? matchPriority(rest));
    if (match) shortcuts.push({ kind: match.kind, fields: match.fields, start, end: start + match.length });
  }
  return shortcuts;
}

function matchLabel(text: string): ShortcutMatch | undefined {
  if (!text.startsWith('@')) return undefined;
  const [whole = '', name] = QUOTED_NAME.exec(text) ?? [];
  if (name?.trim()) return { kind: 'label', fields: { labels: [name.trim()] }, length: whole.length };
  const word = firstWord(text);
  if (!LABEL.test(word)) return undefined;
  return { kind: 'label', fields: { labels: [word.slice(1)] }, length: word.length };
}

function matchPriority(text: string): ShortcutMatch | undefined {
  const word = firstWord(text);
  const priority = PRIORITIES[word.toLowerCase()];
  return priority && { kind: 'priority', fields: { priority }, length: word.length };
}

/** The list with the longest name that the text begins with. */
function matchList(text: string, findList: FindList): ShortcutMatch | undefined {
  const [whole = '', quotedName] = QUOTED_NAME.exec(text) ?? [];
  const named = quotedName === undefined ? undefined : findList(quotedName);
  if (named) return { kind: 'list', fields: { listId: named.id }, length: whole.length };

  const words = text.split(/(?<=\S)(?=\s)/, MAX_LIST_NAME_WORDS);
  for (; words.length > 0; words.pop()) {
    const typed = words.join('').trimEnd();
    for (const candidate of new Set([typed, typed.replace(CLOSING_PUNCTUATION, '')])) {
      const list = findList(candidate.slice(1).replace(/\s+/g, ' '));
      if (list) return { kind: 'list', fields: { listId: list.id }, length: candidate.length };
    }
  }
  return undefined;
}

function firstWord(text: string): string {
  const [word = ''] = text.split(/\s/, 1);
  return word.replace(CLOSING_PUNCTUATION, '');
}
