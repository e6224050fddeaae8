import type { Instant } from '../../common/time/instant.js';
import type { Todo } from '../todo.entity.js';
import { type FindList, findMarks, type Mark } from './marks.js';
import { BREAK, meantAsSchedule, OPAQUE } from './sentence/surroundings.js';
import { readTerms } from './sentence/term-values.js';
import { findTerms, type Term } from './sentence/terms.js';
import { inOrder, masked, overlapsAny, type Part, runsOf, type Span, spanOf } from './spans.js';
import { titleWithout } from './title.js';

/** A quote opens before a word and closes after one, which tells it from an apostrophe or inches. */
const QUOTED = /(?<![\p{L}\p{N}])(?:["“„«].*?["”“»]|`.*?`|['‘].*?['’](?![\p{L}\p{N}]))/gsu;
/** A URL, an address, a #reference or a file's name. */
const HOLDS_NO_DATE = /:\/\/|.@|^#|\w\.[a-z]{2,}/i;

export interface QuickContext {
  zone: string;
  at: Instant;
  findList: FindList;
  /** Whatever touches one of these stays text. */
  ignore?: Span[];
}

export interface QuickText {
  fields: Partial<Todo>;
  parts: Part[];
}

/** Reads `Pay rent every month on the 1st #Home @bills !high`. What it does not understand stays in the title. */
export function readQuickText(text: string, { zone, at, findList, ignore = [] }: QuickContext): QuickText {
  const wanted = (span: Span): boolean => !overlapsAny(span, ignore);
  const quoted = [...text.matchAll(QUOTED)].map(spanOf);
  const allMarks = findMarks(text, quoted, findList);
  const marks = allMarks.filter(wanted);
  // Judged with the ignored words in place, so that ignoring one span never makes a date of another.
  const read = readTerms(scheduleTerms(text, quoted, allMarks).filter(wanted), zone, at);

  const markParts = marks.map(({ kind, start, end }) => ({ kind, start, end }));
  const parts = inOrder([...markParts, ...partsOf(text, read?.terms ?? [])]);
  const title = titleWithout(text, parts);
  if (!title) return { fields: { title: text.trim() }, parts: [] };
  return { fields: { ...fieldsOf(marks), ...read?.schedule, title }, parts };
}

/** Searches a copy with single spaces, and with stand-ins for the marks and for what must not be read. */
function scheduleTerms(text: string, quoted: Span[], marks: Mark[]): Term[] {
  const references = [...text.matchAll(/\S+/g)].filter(([word]) => HOLDS_NO_DATE.test(word)).map(spanOf);
  const readable = masked(text.replace(/\s/g, ' '), [...quoted, ...references], OPAQUE);
  const units = [...masked(readable, marks, BREAK).matchAll(/ +|[^ ]/g)];
  const sentence = units.map(([unit]) => unit.charAt(0)).join('');
  const offsetOf = (index: number): number => units[index]?.index ?? text.length;
  return meantAsSchedule(sentence, findTerms(sentence)).map((term) => ({
    ...term,
    start: offsetOf(term.start),
    end: offsetOf(term.end),
  }));
}

/** Neighbouring terms that set the same field make one part. */
function partsOf(text: string, terms: Term[]): Part[] {
  const ofRule = terms.filter(({ kind }) => kind === 'repeat' || kind === 'until' || kind === 'length');
  const ofDue = terms.filter((term) => !ofRule.includes(term));
  return [
    ...runsOf(text, ofRule).map(({ start, end }): Part => ({ kind: 'recurrence', start, end })),
    ...runsOf(text, ofDue).map(({ start, end }): Part => ({ kind: 'due', start, end })),
  ];
}

function fieldsOf(marks: Mark[]): Partial<Todo> {
  const labels = marks.flatMap(({ fields }) => fields.labels ?? []);
  const others = marks.reduce<Partial<Todo>>((all, { fields }) => ({ ...all, ...fields }), {});
  return labels.length > 0 ? { ...others, labels } : others;
}
