import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { chunksOf, Pace } from '../../../common/time/pace.js';
import { BrokenFile, quoted } from '../reading.js';
import { unrecognised } from '../unrecognised.js';
import { type Decoder, decoderFor, foreignSign } from './encodings.js';
import { FileText } from './file-text.js';

/** Some programs fold iCalendar lines in the middle of a character. */
const FOLD_IN_CHARACTER = /\r?\n[ \t](?=[\x80-\xbf])/g;
const BYTE_ORDER_MARK = /^(efbbbf|fffe|feff|0000feff)/;

/** A file's text, with no byte-order mark, and every line ending in \n. Such a mark outranks `encoding`. */
export async function decode(bytes: Buffer, pace = new Pace(), encoding?: string): Promise<FileText> {
  const given = encoding === undefined ? undefined : decoderFor(encoding);
  const decoder = BYTE_ORDER_MARK.test(bytes.toString('hex', 0, 4)) ? undefined : given;
  const texts = decoder ? decoded(bytes, decoder, pace) : await textsOf(bytes, pace);
  const marked = await FileText.from(withPlainLineEnds(texts, pace), pace);
  const text = marked.part(await marked.search(/[^\ufeff]/));
  const misfit = decoder && !isUtf8Label(encoding, bytes) ? await text.search(/\ufffd/) : text.length;
  if (misfit < text.length)
    throw new BrokenFile(
      await text.lineAt(misfit),
      `the text is not in the encoding ${quoted(encoding ?? '')}`,
      'encoding',
    );
  const nul = await text.search(/\0/);
  if (nul < text.length) throw unrecognised('something that is not a text file', await text.lineAt(nul));
  // DOS ends a file with Ctrl-Z.
  return text.slice(text.length - 1, text.length) === '\x1a' ? text.part(0, text.length - 1) : text;
}

/** Such text may hold the replacement character as its own. */
function isUtf8Label(encoding: string | undefined, bytes: Buffer): boolean {
  return /utf-?8/i.test(encoding ?? '') && isUtf8(bytes);
}

async function textsOf(bytes: Buffer, pace: Pace): Promise<AsyncIterable<string>> {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff)/.test(start)) return decoded(bytes, 'utf-32', pace);
  if (/^(fffe|feff|..00..00|00..00..)/.test(start)) return decoded(bytes, 'utf-16', pace);
  if (isUtf8(bytes)) return decoded(bytes, 'utf-8', pace);

  const raw = await FileText.from(decoded(bytes, 'binary', pace), pace);
  const mended = await withoutFoldsInCharacters(raw);
  if (isUtf8(mended)) return decoded(mended, 'utf-8', pace);
  if (!bytes.includes(0)) await refuseForeign(raw);

  return decoded(bytes, 'windows-1252', pace);
}

async function* decoded(
  bytes: Buffer,
  encoding: iconv.Encoding | Decoder,
  pace: Pace,
): AsyncGenerator<string> {
  const decoder = typeof encoding === 'string' ? iconv.getDecoder(encoding) : encoding;
  for await (const chunk of chunksOf(bytes, pace)) yield decoder.write(chunk);
  yield decoder.end() ?? '';
}

async function withoutFoldsInCharacters(raw: FileText): Promise<Buffer> {
  const mended = Buffer.allocUnsafe(raw.length);
  let [size, waiting] = [0, ''];
  for await (const { piece } of raw.pieces()) {
    const text = waiting + piece;
    // What may be the beginning of a fold waits for the next piece.
    waiting = /(\r|\r?\n[ \t]?)$/.exec(text.slice(-3))?.[0] ?? '';
    const settled = text.slice(0, text.length - waiting.length);
    size += mended.write(settled.replace(FOLD_IN_CHARACTER, ''), size, 'latin1');
  }
  size += mended.write(waiting, size, 'latin1');
  return mended.subarray(0, size);
}

async function refuseForeign(raw: FileText): Promise<void> {
  const sign = await foreignSign(raw);
  if (!sign) return;
  throw new BrokenFile(
    await raw.lineAt(sign.at),
    `the text is not UTF-8, UTF-16 or Windows-1252, and may be ${sign.encoding}. Save the file as UTF-8, or set encoding (--encoding)`,
    'encoding',
  );
}

/** Any number of \r before a \n are part of that line end. Any other \r is a line end itself. */
async function* withPlainLineEnds(texts: AsyncIterable<string>, pace: Pace): AsyncGenerator<string> {
  const plain = (run: string): string => (run.endsWith('\n') ? '\n' : '\n'.repeat(run.length));
  let waitingReturns = 0;
  for await (const text of texts) {
    let end = text.length;
    while (text[end - 1] === '\r') end--;
    if (end > 0) {
      if (!/^\r*\n/.test(text)) yield* lineEnds(waitingReturns, pace);
      yield text.slice(0, end).replace(/\r+\n?/g, plain);
      waitingReturns = 0;
    }
    waitingReturns += text.length - end;
  }
  yield* lineEnds(waitingReturns, pace);
}

async function* lineEnds(count: number, pace: Pace): AsyncGenerator<string> {
  const atOnce = 65_536;
  for (let left = count; left > 0; left -= atOnce) {
    yield '\n'.repeat(Math.min(left, atOnce));
    if (pace.isDue) await pace.rest();
  }
}
