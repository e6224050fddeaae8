import type { Instant } from '../../common/time/instant.js';
import type { Todo } from '../todo.entity.js';
import { type FindList, findShortcuts, type Shortcut } from './shortcuts.js';
import { SHORTCUT_MASK, selectScheduleTerms, WORD_MASK } from './sentence/select-terms.js';
import { resolveTerms } from './sentence/resolve-terms.js';
import { findTerms, type Term } from './sentence/find-terms.js';
import { sortSpans, maskSpans, overlapsAny, type Part, groupAdjacent, type Span, toSpan } from './spans.js';
import { buildTitle } from './title.js';

/** A quote opens before a word and closes after one, which tells it from an apostrophe or inches. */
const QUOTED = /(?<![\p{L}\p{N}])(?:["“„«].*?["”“»]|`.*?`|['‘].*?['’](?![\p{L}\p{N}]))/gsu;
/** A URL, an address, a #reference or a file's name. */
const REFERENCE = /:\/\/|.@|^#|\w\.[a-z]{2,}/i;

export interface QuickContext {
  zone: string;
  at: Instant;
  findList: FindList;
  /** Anything that overlaps one of these spans stays in the title. */
  ignore?: Span[];
}

export interface QuickText {
  fields: Partial<Todo>;
  parts: Part[];
}

/**
 * Parses `Pay rent every month on the 1st #Home @bills !high`. It finds the shortcuts (`#`, `@`, `!`), then
 * the terms that look like a schedule, selects those that are meant as one, and resolves them to dates. The
 * rest is the title.
 */
export function parseQuickText(text: string, { zone, at, findList, ignore = [] }: QuickContext): QuickText {
  const isNotIgnored = (span: Span): boolean => !overlapsAny(span, ignore);
  const quoted = [...text.matchAll(QUOTED)].map(toSpan);
  const allShortcuts = findShortcuts(text, quoted, findList);
  const shortcuts = allShortcuts.filter(isNotIgnored);
  // Ignored spans are dropped after selection, so that ignoring one never turns another into a date.
  const resolved = resolveTerms(findScheduleTerms(text, quoted, allShortcuts).filter(isNotIgnored), zone, at);

  const shortcutParts = shortcuts.map(({ kind, start, end }) => ({ kind, start, end }));
  const parts = sortSpans([...shortcutParts, ...toScheduleParts(text, resolved?.terms ?? [])]);
  const title = buildTitle(text, parts);
  if (!title) return { fields: { title: text.trim() }, parts: [] };
  return { fields: { ...mergeFields(shortcuts), ...resolved?.schedule, title }, parts };
}

/** Searches a copy that has single spaces and masks shortcuts, quotes and references. Offsets refer to `text`. */
function findScheduleTerms(text: string, quoted: Span[], shortcuts: Shortcut[]): Term[] {
  const references = [...text.matchAll(/\S+/g)].filter(([word]) => REFERENCE.test(word)).map(toSpan);
  const readable = maskSpans(text.replace(/\s/g, ' '), [...quoted, ...references], WORD_MASK);
  const units = [...maskSpans(readable, shortcuts, SHORTCUT_MASK).matchAll(/ +|[^ ]/g)];
  const sentence = units.map(([unit]) => unit.charAt(0)).join('');
  const toTextOffset = (index: number): number => units[index]?.index ?? text.length;
  return selectScheduleTerms(sentence, findTerms(sentence)).map((term) => ({
    ...term,
    start: toTextOffset(term.start),
    end: toTextOffset(term.end),
  }));
}

/** Neighbouring terms that set the same field make one part. */
function toScheduleParts(text: string, terms: Term[]): Part[] {
  const recurrenceTerms = terms.filter(
    ({ kind }) => kind === 'repeat' || kind === 'until' || kind === 'length',
  );
  const dueTerms = terms.filter((term) => !recurrenceTerms.includes(term));
  return [
    ...groupAdjacent(text, recurrenceTerms).map(({ start, end }): Part => ({
      kind: 'recurrence',
      start,
      end,
    })),
    ...groupAdjacent(text, dueTerms).map(({ start, end }): Part => ({ kind: 'due', start, end })),
  ];
}

function mergeFields(shortcuts: Shortcut[]): Partial<Todo> {
  const labels = shortcuts.flatMap(({ fields }) => fields.labels ?? []);
  const others = shortcuts.reduce<Partial<Todo>>((all, { fields }) => ({ ...all, ...fields }), {});
  return labels.length > 0 ? { ...others, labels } : others;
}
