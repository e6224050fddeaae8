import { READABLE, type ReadableFormat, type WritableFormat } from '../transfer.model.js';
import { asana } from './asana.js';
import { csvWriter } from './csv-writer.js';
import { findCsvHeader, ownCsv, readCsv } from './csv.js';
import type { Glimpse, TextFormat, Writer, ZipFormat } from './format.js';
import { icsWriter } from './ics-writer.js';
import { readIcs } from './ics.js';
import { jsonWriter, readJson } from './json.js';
import { notion } from './notion.js';
import { outlook } from './outlook.js';
import { decode } from './parsing/decode.js';
import type { FileText } from './parsing/file-text.js';
import { isZip, openZip } from './parsing/zip.js';
import { BrokenFile, type Reading } from './reading.js';
import { readTaskwarrior } from './taskwarrior.js';
import { ticktick } from './ticktick.js';
import { todoist } from './todoist.js';
import { hasTodoTxtMarks, readTodoTxt, todoTxtWriter } from './todotxt.js';
import { xlsx } from './xlsx.js';

/** How many characters at a file's start tell its format. */
const TELLING = 200_000;

/** The first that recognises a file reads it: Tickbox's own, then each app's, then the general ones. */
const TEXT_FORMATS: TextFormat[] = [
  { name: 'ics', recognises: ({ start }) => /^BEGIN:V/i.test(start), read: readIcs },
  { name: 'todotxt', recognises: hasTodoTxtMarks, read: readTodoTxt },
  { name: 'taskwarrior', recognises: looksLikeTaskwarrior, read: readTaskwarrior },
  { name: 'json', recognises: looksLikeJson, read: readJson },
  ownCsv,
  todoist,
  ticktick,
  outlook,
  asana,
  notion,
  { name: 'csv', recognises: looksLikeTable, read: readCsv },
  { name: 'todotxt', recognises: () => true, read: readTodoTxt },
];

const ZIP_FORMATS: ZipFormat[] = [xlsx];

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
  const format = isZip(bytes) ? await readZip(bytes, reading) : await readText(bytes, reading, named);
  const [warning] = reading.warnings;
  if (warning && reading.records.length + reading.skipped === 0)
    throw new BrokenFile(warning.line, `no todo was recognised. ${warning.message}`);
  return format;
}

async function readZip(bytes: Buffer, reading: Reading): Promise<ReadableFormat> {
  const files = await openZip(bytes, reading.pace);
  const format = ZIP_FORMATS.find(({ recognises }) => recognises(files));
  if (!format) throw unrecognised();
  await format.read(files, reading);
  return format.name;
}

async function readText(bytes: Buffer, reading: Reading, named?: ReadableFormat): Promise<ReadableFormat> {
  const text = withoutComment(await withoutFence(await decode(bytes, reading.pace)));
  const start = (await text.trimStart()).slice(0, TELLING);
  const format = named ? TEXT_FORMATS.find(({ name }) => name === named) : await detect({ text, start });
  if (!format) throw unrecognised();
  if (start !== '') await format.read(text, reading);
  return format.name;
}

async function detect(file: Glimpse): Promise<TextFormat | undefined> {
  const isOther = /^(<[!?a-z]|%PDF|\{\\rtf)/i.test(file.start) || /(?![\t\n\f])\p{Cc}/u.test(file.start);
  if (isOther && !looksLikeJson(file) && !/^BEGIN:V/i.test(file.start)) return undefined;
  for (const format of TEXT_FORMATS) if (await format.recognises(file)) return format;
  return undefined;
}

function unrecognised(): BrokenFile {
  return new BrokenFile(1, `no todo was recognised. Tickbox reads ${READABLE.join(', ')}`);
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

function looksLikeJson({ start }: Glimpse): boolean {
  return /^(\{\s*["}]|\[\s*([{["]|\]\s*$|\d+\s*(,|\]\s*$)))/.test(start);
}

function looksLikeTaskwarrior(file: Glimpse): boolean {
  const { start } = file;
  return (
    looksLikeJson(file) &&
    /"description"\s*:/.test(start) &&
    !/"(title|todos|lists)"\s*:/.test(start.slice(0, 2000))
  );
}

async function looksLikeTable({ text, start }: Glimpse): Promise<boolean> {
  const header = await findCsvHeader(text);
  const lines = start.split('\n', 20).filter((line) => line.trim());
  if (header && (header.known > 1 || (header.names.length === 1 && lines[0] === header.content.trimStart())))
    return true;
  // Prose puts a space after its commas, and a table seldom does.
  const separator = header?.names[1] === undefined ? /[,;\t](?! )/ : header.delimiter;
  const widths = lines
    .slice(header ? -2 : 0)
    .map((line) => line.replace(/"[^"]*"/g, '').split(separator).length);
  return widths.length > 1 && widths.every((width) => width > 1 && width === widths[0]);
}
