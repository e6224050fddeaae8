import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { BrokenFile } from '../reading.js';

/** A file's text, with no byte-order mark, and every line ending in \n. */
export function decode(bytes: Buffer): string {
  const text = decodeBytes(bytes)
    .replace(/\r+\n|\r/g, '\n')
    .replace(/^\ufeff+/, '');
  const nul = text.indexOf('\0');
  if (nul >= 0)
    throw new BrokenFile(
      lineAt(text, nul),
      'this is not a text file. Save a spreadsheet as CSV, and unpack an archive',
    );
  // DOS ends a file with Ctrl-Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

function decodeBytes(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff)/.test(start)) return iconv.decode(bytes, 'utf-32');
  if (/^(fffe|feff|..00..00|00..00..)/.test(start)) return iconv.decode(bytes, 'utf-16');
  if (isUtf8(bytes)) return bytes.toString();

  const raw = bytes.toString('latin1');
  // Some programs fold iCalendar lines in the middle of a character.
  const mended = Buffer.from(raw.replace(/\r?\n[ \t](?=[\x80-\xbf])/g, ''), 'latin1');
  if (isUtf8(mended)) return mended.toString();
  // Western text has neither long runs of such bytes, nor the pairs that UTF-8 makes of its accents.
  const foreign = /[\xc0-\xff]{4}|[\x80-\xff]{6}|\xc3[\x80-\xbf]|\xe2\x80|[\x81\x8d\x8f\x90\x9d]/.exec(raw);
  if (foreign && !raw.includes('\0')) {
    throw new BrokenFile(
      lineAt(raw, foreign.index),
      'the text is not wholly UTF-8, UTF-16 or Windows-1252. Save the file as UTF-8',
    );
  }
  // Node 20's TextDecoder reads this encoding as Latin-1, and so loses the euro sign and curly quotes.
  return iconv.decode(bytes, 'windows-1252');
}

export function lineAt(text: string, index: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < index; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** The lines that are not blank, one at a time. */
export function* linesOf(text: string): Generator<{ line: number; content: string }> {
  for (let line = 1, start = 0; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (end > start) yield { line, content: text.slice(start, end) };
    start = end + 1;
  }
}
