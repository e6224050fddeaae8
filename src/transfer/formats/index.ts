import type { ReadableFormat, WritableFormat } from '../transfer.model.js';
import { csvWriter } from './csv-writer.js';
import { findCsvHeader, readCsv } from './csv.js';
import type { Reader, Writer } from './format.js';
import { icsWriter } from './ics-writer.js';
import { readIcs } from './ics.js';
import { jsonWriter, readJson } from './json.js';
import { decode } from './parsing/decode.js';
import { BrokenFile, type Reading } from './reading.js';
import { readTaskwarrior } from './taskwarrior.js';
import { findTodoistHeader, readTodoist } from './todoist.js';
import { readTodoTxt, todoTxtWriter } from './todotxt.js';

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
  const text = unwrapped(decode(bytes));
  const format = named ?? detect(text);
  if (text.trim() !== '') await READERS[format](text, reading);
  const [warning] = reading.warnings;
  if (warning && reading.records.length + reading.skipped === 0)
    throw new BrokenFile(warning.line, `no todo was recognised. ${warning.message}`);
  return format;
}

/** Without the code fence of a file copied from a page, or a comment above JSON. Lines keep their numbers. */
function unwrapped(text: string): string {
  const fenced = /^```\w*\n/.test(text) && text.trimEnd().endsWith('\n```');
  return (fenced ? text.trimEnd().slice(text.indexOf('\n'), -3) : text).replace(
    /^(\/\/|#).*(?=\n[[{]\s*["{])/,
    '',
  );
}

/** Any lines of text are valid todo.txt, so that comes last. */
function detect(text: string): ReadableFormat {
  const start = text.trimStart().slice(0, 200_000);
  if (/^BEGIN:V/i.test(start)) return 'ics';
  if (/^(\{\s*["}]|\[\s*([{["]|\]\s*$|\d+\s*(,|\]\s*$)))/.test(start)) {
    return /"description"\s*:/.test(start) && !/"(title|todos|lists)"\s*:/.test(start.slice(0, 2000))
      ? 'taskwarrior'
      : 'json';
  }
  if (/^(<[!?a-z]|%PDF|\{\\rtf)/i.test(start) || /(?![\t\n\f])\p{Cc}/u.test(start)) {
    throw new BrokenFile(1, `no todo was recognised. Tickbox reads ${Object.keys(READERS).join(', ')}`);
  }
  if (findTodoistHeader(text)) return 'todoist';
  const header = findCsvHeader(text);
  const lines = start.split('\n', 20).filter((line) => line.trim());
  if (
    header &&
    (header.known > 1 ||
      (header.names.length === 1 && lines[0] === text.split('\n', header.line).at(-1)?.trimStart()))
  )
    return 'csv';
  // Prose puts a space after its commas, and a table seldom does.
  const separator = header?.names[1] === undefined ? /[,;\t](?! )/ : header.delimiter;
  const widths = lines
    .slice(header ? -2 : 0)
    .map((line) => line.replace(/"[^"]*"/g, '').split(separator).length);
  return widths.length > 1 && widths.every((width) => width > 1 && width === widths[0]) ? 'csv' : 'todotxt';
}
