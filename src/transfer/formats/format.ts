import type { ReadableFormat } from '../transfer.model.js';
import type { JsonOutline } from './parsing/json-outline.js';
import type { ZippedFile } from './parsing/zip.js';
import type { ReadContext } from './read-context.js';

/** How many characters at a file's start its format is detected from. */
export const DETECTION_LENGTH = 200_000;

export function startOfText(text: string): string {
  return text.trimStart().slice(0, DETECTION_LENGTH);
}

export type Reader = (text: string, context: ReadContext) => void;

/** What a format is recognised by. `start` is the text's beginning, without leading white space. */
export interface TextFile {
  text: string;
  start: string;
  json?: JsonOutline;
}

export interface TextFormat {
  name: ReadableFormat;
  /** By positive signs only: what no format claims is refused. */
  recognises: (file: TextFile) => boolean;
  read: Reader;
}

/** A format that is itself a zip of several parts. */
export interface ZipFormat {
  name: ReadableFormat;
  recognises: (files: ZippedFile[]) => boolean;
  read: (files: ZippedFile[], context: ReadContext) => Promise<void>;
}
