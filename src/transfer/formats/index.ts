import type { ReadableFormat, WritableFormat } from '../transfer.model.js';
import { csvWriter } from './csv-writer.js';
import { findCsvHeader, readCsv } from './csv.js';
import type { Reader, Writer } from './format.js';
import { icsWriter } from './ics-writer.js';
import { readIcs } from './ics.js';
import { jsonWriter, readJson } from './json.js';
import { decode } from './parsing/decode.js';
import type { FileText } from './parsing/file-text.js';
import { BrokenFile, type Reading } from './reading.js';
import { readTaskwarrior } from './taskwarrior.js';
import { findTodoistHeader, readTodoist } from './todoist.js';
import { readTodoTxt, todoTxtWriter } from './todotxt.js';

/** How many characters at a file's start tell its format. */
const TELLING = 200_000;

const READERS: Record<ReadableFormat, Reader> = {
  json: readJson,
  csv: readCsv,
  todoist: readTodoist,
  todotxt: readTodoTxt,
  ics: readIcs,
  taskwarrior: readTaskwarrior,
};

export const WRITERS: Record<WritableFormat, Writer> = {
  json: jsonWriter,
  csv: csvWriter,
  todotxt: todoTxtWriter,
  ics: icsWriter,
};

/** Fills the Reading from a file, and gives the file's format. */
export async function readFile(
  bytes: Buffer,
  reading: Reading,
  named?: ReadableFormat,
): Promise<ReadableFormat> {
  const text = withoutComment(await withoutFence(await decode(bytes, reading.pace)));
  const start = (await text.trimStart()).slice(0, TELLING);
  const format = named ?? (await detect(text, start));
  if (start !== '') await READERS[format](text, reading);
  const [warning] = reading.warnings;
  if (warning && reading.records.length + reading.skipped === 0)
    throw new BrokenFile(warning.line, `no todo was recognised. ${warning.message}`);
  return format;
}

/** A file copied from a page has a code fence around it. Lines keep their numbers. */
async function withoutFence(text: FileText): Promise<FileText> {
  const opening = /^```\w*(?=\n)/.exec(text.slice(0, TELLING))?.[0];
  if (!opening) return text;
  const { length } = await text.trimEnd();
  return text.slice(length - 4, length) === '\n```' ? text.part(opening.length, length - 3) : text;
}

/** JSON may have a line of comment above it. */
function withoutComment(text: FileText): FileText {
  const comment = /^(\/\/|#).*(?=\n[[{]\s*["{])/.exec(text.slice(0, TELLING))?.[0];
  return text.part(comment?.length ?? 0);
}

/** Any lines of text are valid todo.txt, so that comes last. */
async function detect(text: FileText, start: string): Promise<ReadableFormat> {
  if (/^BEGIN:V/i.test(start)) return 'ics';
  if (/^(\{\s*["}]|\[\s*([{["]|\]\s*$|\d+\s*(,|\]\s*$)))/.test(start)) {
    return /"description"\s*:/.test(start) && !/"(title|todos|lists)"\s*:/.test(start.slice(0, 2000))
      ? 'taskwarrior'
      : 'json';
  }
  if (/^(<[!?a-z]|%PDF|\{\\rtf)/i.test(start) || /(?![\t\n\f])\p{Cc}/u.test(start)) {
    throw new BrokenFile(1, `no todo was recognised. Tickbox reads ${Object.keys(READERS).join(', ')}`);
  }
  if (await findTodoistHeader(text)) return 'todoist';
  const header = await findCsvHeader(text);
  const lines = start.split('\n', 20).filter((line) => line.trim());
  if (header && (header.known > 1 || (header.names.length === 1 && lines[0] === header.content.trimStart())))
    return 'csv';
  // Prose puts a space after its commas, and a table seldom does.
  const separator = header?.names[1] === undefined ? /[,;\t](?! )/ : header.delimiter;
  const widths = lines
    .slice(header ? -2 : 0)
    .map((line) => line.replace(/"[^"]*"/g, '').split(separator).length);
  return widths.length > 1 && widths.every((width) => width > 1 && width === widths[0]) ? 'csv' : 'todotxt';
}
