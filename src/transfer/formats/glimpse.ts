import { isAscii, isUtf8 } from 'node:buffer';
import type { Glimpse } from './format.js';
import { decode } from './parsing/decode.js';
import { type FileText, TELLING } from './parsing/file-text.js';
import { JsonOutline } from './parsing/json-outline.js';
import type { Reading } from './reading.js';
import { binaryKind, unrecognised } from './unrecognised.js';

/** A file's text without what was put around it, and its beginning. Refuses a file that is not text. */
export async function glimpseOf(bytes: Buffer, reading: Reading): Promise<Glimpse> {
  const binary = binaryKind(bytes);
  if (binary) throw unrecognised(binary);
  const text = withoutComment(await withoutFence(await decode(bytes, reading.pace, reading.encoding)));
  if (reading.encoding && !/utf-?8/i.test(reading.encoding) && !isAscii(bytes) && isUtf8(bytes))
    reading.warn(1, `The text looks like UTF-8. If it comes out garbled, leave encoding out.`);
  const start = (await text.trimStart()).slice(0, TELLING);
  await reading.breathe();
  return { text, start, json: JsonOutline.of(start) };
}

/** A file copied from a page has a code fence around it. Lines keep their numbers. */
async function withoutFence(text: FileText): Promise<FileText> {
  const start = text.slice(0, TELLING);
  const opening = /^```\w*(?=\n)/.exec(start)?.[0];
  // Markdown may begin with one block of code, and end with another.
  if (!opening || /\n```\n\s*\S/.test(start)) return text;
  const { length } = await text.trimEnd();
  return text.slice(length - 4, length) === '\n```' ? text.part(opening.length, length - 3) : text;
}

/** JSON may have a line of comment above it. */
function withoutComment(text: FileText): FileText {
  const comment = /^(\/\/|#).*(?=\n[[{]\s*["{])/.exec(text.slice(0, TELLING))?.[0];
  return text.part(comment?.length ?? 0);
}
