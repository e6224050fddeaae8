import type { FileText } from './file-text.js';

export const NEWLINE = 0x0a;
export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const COLON = 0x3a;
export const OPEN_ARRAY = 0x5b;
export const CLOSE_ARRAY = 0x5d;
export const OPEN_OBJECT = 0x7b;
export const CLOSE_OBJECT = 0x7d;
const BACKSLASH = 0x5c;

export interface Span {
  end: number;
  /** Of arrays and objects. */
  levels: number;
  /** A measure of the memory that it will take. */
  values: number;
}

export function isSpace(code: number): boolean {
  return code === 0x20 || code === NEWLINE || code === 0x09 || code === 0x0d;
}

/** Finds the end of the JSON value that begins at `start`, unless it is longer than `limit`. It checks no syntax. */
export function spanAt(text: FileText, start: number, limit: number): Span | undefined {
  const stop = Math.min(start + limit, text.length);
  let [depth, levels, values] = [0, 0, 0];
  for (let at = start; at < stop; at++) {
    const code = text.codeAt(at);
    if (code === QUOTE) {
      at = closingQuote(text, at, stop);
      if (depth === 0 && at < stop) return { end: at + 1, levels, values };
    } else if (code === OPEN_OBJECT || code === OPEN_ARRAY) {
      levels = Math.max(levels, ++depth);
      values += 2;
    } else if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) {
      if (depth === 0) return { end: at, levels, values };
      if (--depth === 0) return { end: at + 1, levels, values };
    } else if (depth === 0 && (code === COMMA || isSpace(code))) {
      return { end: at, levels, values };
    } else if (code === COMMA) values++;
  }
  return stop === text.length ? { end: stop, levels, values } : undefined;
}

function closingQuote(text: FileText, opening: number, stop: number): number {
  for (let at = opening + 1; at < stop; at++) {
    const code = text.codeAt(at);
    // No text holds a line end, so one whose quote is missing ends there, and JSON.parse says so.
    if (code === QUOTE || code === NEWLINE) return at;
    if (code === BACKSLASH) at++;
  }
  return stop;
}
