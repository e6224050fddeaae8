import { TextDecoder } from 'node:util';
import iconv from 'iconv-lite';
import { InvalidInput } from '../../../common/http/problem.js';
import type { FileText } from './file-text.js';

export interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

/** No sign below is longer, in bytes. */
const LONGEST_SIGN = 16;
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
const ODD_COMPANY = [
  { encoding: 'windows-1250', letter: /õ(?!e)/, with: /[áéí]/, without: /[ãçä]/ },
  { encoding: 'windows-1254', letter: /ý/, with: /[üçöþ]/, without: /[áéíóúæ]/ },
];

export interface ForeignSign {
  at: number;
  encoding: string;
}

/** The first sign in a file's bytes, read as Latin-1, that they are not Windows-1252. */
export async function foreignSign(raw: FileText): Promise<ForeignSign | undefined> {
  const first = await raw.search(/[\x80-\xff]/);
  const sample = raw.slice(first, first + SAMPLE);
  if (isShiftJis(sample)) return { at: first, encoding: 'shift_jis' };
  for await (const { piece, start } of raw.pieces()) {
    const from = Math.max(0, start - LONGEST_SIGN);
    const around = raw.slice(from, start + piece.length + LONGEST_SIGN);
    if (!/[\x80-\xff]/.test(around)) continue;
    for (const [encoding, ...patterns] of SIGNS) {
      const sign = new RegExp(patterns.join('|'), 'g');
      sign.lastIndex = start - from;
      const at = from + (sign.exec(around)?.index ?? Infinity);
      if (at < start + piece.length) return { at, encoding };
    }
  }
  const odd = ODD_COMPANY.find(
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

/** `label` is one of the WHATWG's, or a code page such as cp932. */
export function decoderFor(label: string): Decoder {
  const name = nameOf(label);
  // Node 20's TextDecoder reads Windows-1252 as Latin-1, and so loses the euro sign and curly quotes.
  if (iconv.encodingExists(name)) return iconv.getDecoder(name);
  const decoder = new TextDecoder(name);
  return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
}

function nameOf(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    if (/^(cp\d+|iso-8859-16)$/i.test(label) && iconv.encodingExists(label)) return label;
    throw InvalidInput.at('encoding', 'must name a character set, such as shift_jis or windows-1250');
  }
}
