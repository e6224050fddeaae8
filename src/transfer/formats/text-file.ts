import { isAscii, isUtf8 } from 'node:buffer';
import { DETECTION_LENGTH, type TextFile, startOfText } from './format.js';
import { decode } from './parsing/decode.js';
import { JsonOutline } from './parsing/json-outline.js';
import type { ReadContext } from './read-context.js';
import { binaryKind, unrecognisedError } from './unrecognised.js';

/** A file's text without what was put around it, and its beginning. Refuses a file that is not text. */
export function openTextFile(bytes: Buffer, context: ReadContext): TextFile {
  const binary = binaryKind(bytes);
  if (binary) throw unrecognisedError(binary);
  const text = withoutComment(withoutFence(decode(bytes, context.encoding)));
  if (context.encoding && !/utf-?8/i.test(context.encoding) && !isAscii(bytes) && isUtf8(bytes))
    context.warn(1, `The text looks like UTF-8. If it comes out garbled, leave encoding out.`);
  const start = startOfText(text);
  return { text, start, json: JsonOutline.of(start) };
}

/** A file copied from a page has a code fence around it. Lines keep their numbers. */
function withoutFence(text: string): string {
  const start = text.slice(0, DETECTION_LENGTH);
  const opening = /^```\w*(?=\n)/.exec(start)?.[0];
  // Markdown may begin with one block of code, and end with another.
  if (!opening || /\n```\n\s*\S/.test(start)) return text;
  const trimmed = text.trimEnd();
  return trimmed.endsWith('\n```') ? trimmed.slice(opening.length, -3) : text;
}

/** JSON may have a line of comment above it. */
function withoutComment(text: string): string {
  const comment = /^(\/\/|#).*(?=\n[[{]\s*["{])/.exec(text.slice(0, DETECTION_LENGTH))?.[0];
  return text.slice(comment?.length ?? 0);
}
