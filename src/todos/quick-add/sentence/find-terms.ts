import { NUMBER_WORDS, findRepeat, MONTH, type RepeatPhrase } from '../phrases/repeat-phrase.js';
import { sortSpans, maskSpans, overlapsAny, type Span, toSpan } from '../spans.js';

/** Words that look like a day, a time or a repeat. `selectScheduleTerms` decides whether they are meant as one. */
export interface Term extends Span {
  kind: 'repeat' | 'day' | 'time' | 'partOfDay' | 'until' | 'length';
  /** Such as "on" or "due by", in lower case. It is within the span. */
  leadIn: string;
  /** What follows the lead-in. */
  words: string;
  repeat?: RepeatPhrase;
}

export const DAY_NAME =
  '(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|mon|tues?|wed|thu(?:rs?)?|fri|sat|sun)';
export const TIME_ZONE = '(?:UTC|GMT|BST|CES?T|EES?T|[ECMP][SD]?T|IST|JST|AE[SD]T)';

const AMOUNT = `(?:\\d{1,4}|an?|${NUMBER_WORDS.join('|')}|eleven|twelve)`;
const NTH = '\\d\\d?(?:st|nd|rd|th)';
const DATE = `(?:${NTH}|\\d\\d?)`;
const DAY = [
  '\\d{4}-\\d\\d-\\d\\d(?:T\\d\\d:\\d\\d(?::\\d\\d)?(?:Z|[+-]\\d\\d:\\d\\d)?)?',
  `(?:${DAY_NAME},? )?(?:(?:the )?${NTH} (?:of )?${MONTH}|\\d\\d? ${MONTH}|${MONTH}\\.? (?:the )?${DATE})(?:,? (?:19|20)\\d\\d)?`,
  `(?:the )?day after tomorrow|today|tonight|tomorrow|tmrw?|yesterday|this (?:morning|afternoon|evening)`,
  `${DAY_NAME} (?:this|next) week|(?:(?:this coming|this|next) )?${DAY_NAME}`,
  '(?:this|next) weekend|next (?:week|month|year)',
  `in (?:${AMOUNT} (?:min(?:ute)?|hour|hr|day|week|month|year)s?(?: time)?|half an hour|\\d{1,3}(?:h|min))`,
  `the ${NTH}`,
].join('|');

const MERIDIEM = ' ?(?:[ap]m|[ap]\\.m\\.?)';
const HOUR = '\\d\\d?(?:[:.]\\d\\d)?';
const CLOCK = `(?:${HOUR}${MERIDIEM}|\\d\\d?:\\d\\d|\\d\\d? o['’]?clock|(?:12 )?noon|midday|midnight)`;
const RANGE = `(?:${CLOCK}|${HOUR})(?: ?[-–] ?| to | until | till )${CLOCK}`;
const TIME = `(?:${RANGE}|${CLOCK}|(?<=\\bat )\\d\\d?)(?: ${TIME_ZONE})?`;

/** A term is made of whole words: not a piece of "Monday's", "second-hand", "3.5" or "a/b". */
const WORD_START = '(?<![^\\s([,])';
const WORD_END = '(?=$|[\\s)\\]]|[,;:.!?]+(?:$|[\\s)\\]]))';
const MAX_REPEATS = 4;

/** Each is a kind, a lead-in pattern and a words pattern. Where two matches overlap, the earlier entry wins. */
const TERM_PATTERNS = (
  [
    ['until', '(?:until|till|through|ending(?: on)?) ', DAY],
    [
      'day',
      '(?:(?:due|starting|beginning)(?::| on| by| from| before)? |(?:on(?! to(?:day|night|morrow))|by|before|from) )?',
      DAY,
    ],
    ['time', '(?:(?:due |starting )?(?:at (?:about |around )?|by |before |around |from )|due |@ ?)?', TIME],
    ['partOfDay', '', '(?:in the )?(?:morning|afternoon|evening)|(?:at )?night'],
    ['length', 'for (?:the next )?', `${AMOUNT} (?:day|week|month|year|time)s?`],
  ] as [Term['kind'], string, string][]
).map(([kind, leadIn, words]) => ({
  kind,
  pattern: new RegExp(`${WORD_START}(${leadIn})(${words})${WORD_END}`, 'gi'),
}));

/** Returns the terms in order. The text must have only single spaces. */
export function findTerms(text: string): Term[] {
  const terms = findRepeatTerms(text);
  for (const { kind, pattern } of TERM_PATTERNS) {
    const found = [...text.matchAll(pattern)].map((match): Term => {
      const [, leadIn = '', words = ''] = match;
      return { kind, leadIn: leadIn.trim().toLowerCase(), words, ...toSpan(match) };
    });
    terms.push(...found.filter((term) => !overlapsAny(term, terms)));
  }
  return sortSpans(terms);
}

function findRepeatTerms(text: string): Term[] {
  const terms: Term[] = [];
  while (terms.length < MAX_REPEATS) {
    const repeat = findRepeat(maskSpans(text, terms, '_'));
    if (!repeat) break;
    const { start, end } = repeat;
    terms.push({ kind: 'repeat', leadIn: '', words: text.slice(start, end), start, end, repeat });
  }
  return terms;
}
