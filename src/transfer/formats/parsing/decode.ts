import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { InvalidInput } from '../../../common/http/problem.js';
import { findLineNumber } from '../../../common/text/lines.js';
import { InvalidFile, quote } from '../file-errors.js';
import { unrecognisedError } from '../unrecognised.js';
import { findOtherEncoding } from './encodings.js';

/** Some programs fold iCalendar lines in the middle of a character. */
const FOLD_IN_CHARACTER = /\r?\n[ \t](?=[\x80-\xbf])/g;
const BYTE_ORDER_MARK = /^(efbbbf|fffe|feff|0000feff)/;
/** About 64 KiB of text, which does not end inside a line end. */
const BLOCK = /[^]{1,65536}\r*\n?/g;

/** A file's text, with no byte-order mark, and every line ending in \n. Such a mark outranks `encoding`. */
export function decode(bytes: Buffer, encoding?: string): string {
  const named = encoding === undefined ? undefined : resolveEncoding(encoding);
  const chosen = BYTE_ORDER_MARK.test(bytes.toString('hex', 0, 4)) ? undefined : named;
  const decoded = chosen ? decodeAs(bytes, chosen) : decodeByContent(bytes);
  const text = normaliseLineEnds(decoded).replace(/^\ufeff+/, '');

  // Valid UTF-8 may hold the replacement character as its own.
  const undecodable = chosen && !(chosen === 'utf-8' && isUtf8(bytes)) ? text.indexOf('\ufffd') : -1;
  if (undecodable >= 0) {
    const cause = `the text is not in the encoding ${quote(encoding ?? '')}`;
    throw new InvalidFile(findLineNumber(text, undecodable), cause, 'encoding');
  }
  const nul = text.indexOf('\0');
  if (nul >= 0) throw unrecognisedError('something that is not a text file', findLineNumber(text, nul));
  // DOS ends a file with Ctrl-Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

/** `label` is one of the WHATWG's, or a code page such as cp932. */
function resolveEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    if (/^(cp\d+|iso-8859-16)$/i.test(label) && iconv.encodingExists(label)) return label;
    throw InvalidInput.at('encoding', 'must name a character set, such as shift_jis or windows-1250');
  }
}

function decodeAs(bytes: Buffer, encoding: string): string {
  // Node 20's TextDecoder reads Windows-1252 as Latin-1, and so loses the euro sign and curly quotes.
  return iconv.encodingExists(encoding)
    ? iconv.decode(bytes, encoding)
    : new TextDecoder(encoding).decode(bytes);
}

function decodeByContent(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff)/.test(start)) return decodeAs(bytes, 'utf-32');
  if (/^(fffe|feff|..00..00|00..00..)/.test(start)) return decodeAs(bytes, 'utf-16');
  if (isUtf8(bytes)) return bytes.toString();

  const latin1 = bytes.toString('latin1');
  const unfolded = Buffer.from(latin1.replace(FOLD_IN_CHARACTER, ''), 'latin1');
  if (isUtf8(unfolded)) return unfolded.toString();

  const sign = bytes.includes(0) ? undefined : findOtherEncoding(latin1);
  if (!sign) return decodeAs(bytes, 'windows-1252');
  throw new InvalidFile(
    findLineNumber(latin1, sign.at),
    `the text is not UTF-8, UTF-16 or Windows-1252, and may be ${sign.encoding}. Save the file as UTF-8, or set encoding (--encoding)`,
    'encoding',
  );
}

/** Any number of \r before a \n are part of that line end. Any other \r is a line end itself. */
function normaliseLineEnds(text: string): string {
  const normalise = (run: string): string => (run.endsWith('\n') ? '\n' : '\n'.repeat(run.length));
  // A block at a time, since V8 first lists every match of a replace, which can take gigabytes.
  return text.replace(BLOCK, (block) => block.replace(/\r+\n?/g, normalise));
}
