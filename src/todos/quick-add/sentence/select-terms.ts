import { MONTH } from '../phrases/repeat-phrase.js';
import { groupAdjacent, type Span } from '../spans.js';
import { DAY_NAME, type Term, TIME_ZONE } from './find-terms.js';
import {
  WORDS_AFTER_VERB,
  WORDS_AFTER_SUBJECT,
  PHRASE_OPENERS,
  IRREGULAR_PAST,
  HOLIDAY_PREFIXES,
  CLAUSE_OPENERS,
  VALUE_VERBS,
  STATEMENT_WORDS,
  WORDS_BEFORE_NOUN,
  WORDS_BEFORE_PERSON,
  TRAVEL_WORDS,
} from './word-lists.js';

/** Replaces text that must not be parsed, such as a quotation. It counts as a word. */
export const WORD_MASK = '\0';
/** Replaces a `#list`, a `@label` or a `!priority`. It ends a clause. */
export const SHORTCUT_MASK = '\n';

/** How many characters on either side are looked at. */
const CONTEXT_LENGTH = 100;
const CLAUSE_BREAK = /[\n([]|[,;:.!?](?: |$)| [-–—] /;
const CLAUSE_END = /^(?: ?$| ?\n|[)\]]|[,;:.!?]+(?:$|[\s)\]])| [-–—] | [([]| \p{Extended_Pictographic})/u;
const CONNECTOR = /^,? ?(?:[-–—/&]|to|through|thru|and|or|until|till|from|after|before) ?$/i;
/** More of the same schedule, in words that are not understood. */
const UNPARSED_CONTINUATION = new RegExp(
  `^,? (?:(?:[-–&]|to|and|or) \\d|(?:except|excluding|but not|until|till|after next)\\b|(?:in|during) (?:the )?(?:${MONTH}|spring|summer|autumn|fall|winter)\\b|(?:and|at) (?:a )?(?:half|quarter)\\b)`,
  'i',
);
const UNPARSED_REPEAT = /\bevery (?:\d+|other|few|second|third|hour)\b/i;
const ALWAYS_CAPITALISED = new RegExp(`^(?:${DAY_NAME}s?|${MONTH}|${TIME_ZONE}|[ap]m)$`, 'i');
const BARE_DAY_NAME = new RegExp(`^${DAY_NAME}$`, 'i');
const FUTURE_WORD = /^(?:tomorrow|tmrw?|tonight|next|in)\b/i;
const NEAR_DAY = /^(?:today|tonight|tomorrow|tmrw?)$/i;

/** Adjacent terms, such as "tomorrow at 9". They are selected or dropped together. */
interface TermGroup extends Span {
  items: Term[];
}

interface GroupContext {
  terms: Term[];
  first: Term;
  typed: string;
  /** The words of its clause that come before it. */
  before: string[];
  after: string;
}

/**
 * Keeps the terms that say when to do the todo ("Call Ann Friday"), and drops those that belong to its title
 * ("Watch Freaky Friday"). It decides by the words around them.
 */
export function selectScheduleTerms(text: string, terms: Term[]): Term[] {
  const groups = groupAdjacent(text, terms).flatMap(({ items }) =>
    groupAdjacent(text, dropOrphanModifiers(items)),
  );
  const selected = groups
    .filter(
      (group, index) =>
        !isRangeOrChoice(text, groups[index - 1], group) && !isRangeOrChoice(text, group, groups[index + 1]),
    )
    .filter((group) => isSchedule(getContext(text, group)))
    .flatMap(({ items }) => items);
  // If a repeat was only partly understood, select nothing: a date without its repeat would be wrong.
  const repeats = selected.some(({ kind }) => kind === 'repeat');
  const isPartlyParsed =
    terms.some(({ repeat }) => repeat?.partial) || (!repeats && UNPARSED_REPEAT.test(text));
  return isPartlyParsed ? [] : selected;
}

/** "Night" counts only after another term (not in "Movie night Friday"), and "for 3 days" only after a repeat. */
function dropOrphanModifiers(terms: Term[]): Term[] {
  const repeatAt = terms.findIndex(({ kind }) => kind === 'repeat');
  return terms.filter(({ kind }, index) => {
    if (kind === 'length') return repeatAt >= 0 && index > repeatAt;
    return kind !== 'partOfDay' || index > 0;
  });
}

/** "Monday or Tuesday" and "8am and 8pm" name more than a todo can hold. */
function isRangeOrChoice(text: string, left?: TermGroup, right?: TermGroup): boolean {
  if (!left || !right) return false;
  const between = text.slice(left.end, right.start);
  if (/^ [-–—] $/.test(between)) return left.items.at(-1)?.kind === right.items[0]?.kind;
  return CONNECTOR.test(between);
}

function getContext(text: string, { start, end, items }: TermGroup): GroupContext {
  const clauses = text.slice(Math.max(0, start - CONTEXT_LENGTH), start).split(CLAUSE_BREAK);
  return {
    terms: items,
    first: items[0] as Term,
    typed: text.slice(start, end),
    before: clauses.at(-1)?.match(/\S+/g) ?? [],
    after: text.slice(end, end + CONTEXT_LENGTH),
  };
}

function isSchedule(context: GroupContext): boolean {
  if (!context.terms.every((term) => isPlausible(term, context.terms))) return false;
  if (isTopicOfTitle(context) || isPartOfName(context) || UNPARSED_CONTINUATION.test(context.after))
    return false;
  if (CLAUSE_END.test(context.after)) return true;
  return isUnambiguous(context) && isFollowedByNewPhrase(context);
}

/** Some terms, such as "sun" or "the 3rd", are usually no date unless they have a lead-in or an adjacent term. */
function isPlausible({ kind, leadIn, words }: Term, group: Term[]): boolean {
  const repeats = group.some((term) => term.kind === 'repeat');
  const hasOtherTerm = group.filter((term) => term.kind !== 'partOfDay').length > 1;
  if (kind === 'until') return repeats;
  if (leadIn === 'from') return repeats || (kind === 'time' && /[-–]| to | until | till /i.test(words));
  if (/^yesterday$/i.test(words)) return leadIn.startsWith('due');
  if (/^the \d+\w\w$/i.test(words)) return leadIn !== '';
  if (/^(?:sat|sun|wed)$/i.test(words)) return hasOtherTerm || (leadIn !== '' && !/^S[AU][TN]$/.test(words));
  // A verse, a score or a scale: "John 3:16".
  if (/^\d+:\d+$/.test(words)) return hasOtherTerm || leadIn !== '' || /^0\d|:[03]0$/.test(words);
  if (kind === 'time' && /^\d+$/.test(words)) return hasOtherTerm || Number(words) <= 12;
  return true;
}

/** Whether the words before the date make it a topic of the title, as in "Notes from Monday". */
function isTopicOfTitle({ terms, first, before }: GroupContext): boolean {
  const previous = getLastWord(before);
  if (STATEMENT_WORDS.has(previous)) return true;
  if (/^(?:due|by)/.test(first.leadIn)) return false;
  if (endsInPastTense(before)) return first.kind !== 'repeat' && !FUTURE_WORD.test(first.words);
  if (before.some((word) => CLAUSE_OPENERS.has(normalizeWord(word)))) return true;
  const isBareNumber = terms.length === 1 && /^\d+$/.test(first.words);
  if (isBareNumber && VALUE_VERBS.has(normalizeWord(before[0] ?? ''))) return true;
  // The "A" of "Vitamin A" is not an article.
  if (before.length > 1 && before.at(-1) === 'A') return false;
  if (first.leadIn || /^(?:in|on) /i.test(first.words)) return /^(?:the|an?|of)$/.test(previous);
  // "Check in tomorrow", but not "Run it in 4:30".
  if (previous === 'in' || previous === 'on') return first.kind === 'time';
  return WORDS_BEFORE_NOUN.has(previous);
}

/** "The email Kate sent", but not "Get the car serviced", which is still to do. */
function endsInPastTense(words: string[]): boolean {
  const last = words.at(-1) ?? '';
  const isPast = IRREGULAR_PAST.has(last) || /^[a-z]{2,}[a-df-z]ed$/.test(last);
  return isPast && !words.some((word) => /^(?:get|have)$/i.test(word));
}

/** Whether the last of these words is a person or a place, by the words before it. */
function endsInPersonOrPlace(words: string[]): boolean {
  const lead = getLastWord(words.slice(0, -1));
  return (
    WORDS_BEFORE_PERSON.has(lead) || (lead === 'to' && TRAVEL_WORDS.has(getLastWord(words.slice(0, -2))))
  );
}

/** Capitals show a name: "Freaky Friday", "USA Today", "Around the World in 80 Days". */
function isPartOfName({ terms, first, typed, before }: GroupContext): boolean {
  const startsWithDayName = !first.leadIn && BARE_DAY_NAME.test(first.words);
  if (startsWithDayName && HOLIDAY_PREFIXES.has(getLastWord(before))) return true;

  const words = typed.match(/\p{L}+/gu)?.slice(before.length === 0 ? 1 : 0) ?? [];
  const capitals = words.filter((word) => /^\p{Lu}\p{Ll}/u.test(word) && !ALWAYS_CAPITALISED.test(word));
  if (capitals.length > 1 || (capitals.length === 1 && /\b(?:Night|Morning|Days?)\b/.test(typed)))
    return true;

  const followsCapital = before.length > 1 && /^\p{Lu}/u.test(before.at(-1) ?? '');
  if (!followsCapital || endsInPersonOrPlace(before)) return false;
  const couldEndName = (startsWithDayName && /^\p{Lu}/u.test(typed)) || /^\d+:\d+$/.test(typed);
  const hasDayAndTime = terms.length > 1 && terms.some(({ kind }) => kind === 'time');
  return !hasDayAndTime && (couldEndName || capitals.length > 0);
}

/** Whether the group is clearly a schedule even in the middle of a clause. A bare "Friday" or "at 3" is not. */
function isUnambiguous({ terms, first }: GroupContext): boolean {
  if (terms.filter(({ kind }) => kind !== 'partOfDay').length > 1) return true;
  if (first.kind === 'time') return first.leadIn !== '' && !/^\d+$/.test(first.words);
  if (first.kind === 'repeat') return first.words.includes(' ');
  return first.leadIn !== '' || !BARE_DAY_NAME.test(first.words);
}

/** True for "Call tomorrow about the bill". False for "Return Friday order", where the date describes the next word. */
function isFollowedByNewPhrase({ terms, first, before, after }: GroupContext): boolean {
  const [, next, third = ''] = /^ (\S+)(?: (\S+))?/.exec(after) ?? [];
  if (!next) return false;
  if (before.length > 0) return PHRASE_OPENERS.has(next) || next.startsWith(WORD_MASK);
  if (WORDS_AFTER_SUBJECT.has(normalizeWord(next))) return false;
  // The date opens the text, so the title comes next. But in "Tomorrow Never Dies" the date is part of the title.
  if (first.leadIn || terms.some(({ kind }) => kind === 'time')) return true;
  const isAdverb = NEAR_DAY.test(first.words) || /^(?:every|each|in|on|next|this)\b/i.test(first.words);
  const isVerb = WORDS_BEFORE_PERSON.has(normalizeWord(next)) || WORDS_AFTER_VERB.has(third);
  return isAdverb && (isVerb || !/^\p{Lu}/u.test(next));
}

function getLastWord(words: string[]): string {
  return normalizeWord(words.at(-1) ?? '');
}

function normalizeWord(word: string): string {
  return word.toLowerCase().replace('’', "'");
}
