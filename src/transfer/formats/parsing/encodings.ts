// Tells Windows-1252 from other legacy encodings. Statistical detectors need more text than a todo list has:
// of the 55 short texts in this file's spec, chardet 2.2 takes 24 for the wrong side.
import iconv from 'iconv-lite';

const SAMPLE = 16_384;

const LETTER = 'A-Za-zÀ-ÖØ-öø-ÿ';
const VOWEL = 'aeiouyà-æè-ïò-öø-ý';

/** What Western text does not have, as it looks in Latin-1, and the encoding in which it would make sense. */
const SIGNS: [encoding: string, ...patterns: string[]][] = [
  ['UTF-8 mixed with another encoding', 'Ã[\\x80-¿]', 'â\\x80'],
  // Long runs of accented letters, and words of nothing else that are not Icelandic.
  ['windows-1251', '[À-ÿ]{4}', `(?<![${LETTER}])(?![Þþ])[À-ÿ][à-ÿ]{2}(?![${LETTER}])`],
  [
    'windows-1250',
    // ł, ą, ż, ľ and ź after a letter, though not a cubic metre, and at a word's start.
    `(?<=[${LETTER}])(?<!\\b(?:[kcdm]?m|ft|in|yd))³`,
    `(?<=[${LETTER}])[¹¿¾\\x9f](?![A-Z])`,
    '[³¯][a-zó¹ê]{2}|£(?:[ó¹ê]|[aou][a-z]{2})',
    // ś, ń, ć and ę where no word has œ, ñ, æ or ê.
    '[\\x8c\\x9c](?:[cwrpmkæñ]|n[ai])',
    `[${VOWEL}]ñ(?![${VOWEL}A-Z])`,
    `[aiouê]æ|(?:y|[a-z]{2}e)æ(?![${LETTER}])`,
    '\\bsiê|ê[dk]',
    // ě, ů, č and ř where none has ì, ù, è or ø.
    '[bdmnptv]ì[a-z\\x9a\\x9eèø]',
    '[dmkv]ù|[prsz]ù[a-z\\x9e]',
    `(?<![${LETTER}])[Èè](?!re|ve|po|xi|ti)[a-záí]{2}|aè|è[aikouáí]|èn[áíìý]`,
    'ø[áíì]|[Ppaou]ø[ei]',
    // Romanian ş and ţ.
    '(?<![\\dNn.])º[a-z]|[a-z]þ[iã]',
  ],
  ['another encoding', '[\\x80-ÿ]{6}', '[\\x81\\x8d\\x8f\\x90\\x9d]', '([°-È])[¡-þ](?!\\1)[°-È][¡-þ]'],
];

/** A letter, those that go with it in another encoding, and those that its own language would have too. */
const LETTER_COMBINATIONS = [
  { encoding: 'windows-1250', letter: /õ(?!e)/, with: /[áéí]/, without: /[ãçä]/ },
  { encoding: 'windows-1254', letter: /ý/, with: /[üçöþ]/, without: /[áéíóúæ]/ },
];

export interface EncodingGuess {
  at: number;
  encoding: string;
}

/** The first sign in a file's bytes, read as Latin-1, that they are not Windows-1252. */
export function findOtherEncoding(latin1: string): EncodingGuess | undefined {
  const first = latin1.search(/[\x80-\xff]/);
  const sample = latin1.slice(first, first + SAMPLE);
  if (isShiftJis(sample)) return { at: first, encoding: 'shift_jis' };
  for (const [encoding, ...patterns] of SIGNS) {
    const at = latin1.search(new RegExp(patterns.join('|')));
    if (at >= 0) return { at, encoding };
  }
  const odd = LETTER_COMBINATIONS.find(
    (kind) => kind.letter.test(sample) && kind.with.test(sample) && !kind.without.test(sample),
  );
  return odd && { at: first + sample.search(odd.letter), encoding: odd.encoding };
}

/** Its common characters begin with the bytes of Western quotes. But a closing quote would begin none. */
function isShiftJis(sample: string): boolean {
  const lines = sample.length < SAMPLE ? sample : sample.slice(0, sample.lastIndexOf('\n') + 1);
  const isValid = !iconv.decode(Buffer.from(lines, 'latin1'), 'shift_jis').includes('\ufffd');
  return isValid && /(?:[\x81-\x9f][\x40-\xfc]){2}/.test(lines);
}
