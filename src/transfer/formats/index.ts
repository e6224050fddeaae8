import type { ReadableFormat, WritableFormat } from '../transfer.model.js';
import { csvWriter } from './csv-writer.js';
import { detect, refusalOf, TEXT_FORMATS } from './detection.js';
import type { Writer } from './format.js';
import { glimpseOf } from './glimpse.js';
import { icsWriter } from './ics-writer.js';
import { jsonWriter } from './json.js';
import { markdownWriter } from './markdown-writer.js';
import { isZip, openZip } from './parsing/zip.js';
import { BrokenFile, type Reading } from './reading.js';
import { todoTxtWriter } from './todotxt.js';
import { unrecognised } from './unrecognised.js';
import { xlsx } from './xlsx.js';
import { readZipContents } from './zip-contents.js';

export const WRITERS: Record<WritableFormat, Writer> = {
  json: jsonWriter,
  csv: csvWriter,
  todotxt: todoTxtWriter,
  ics: icsWriter,
  markdown: markdownWriter,
};

/** Fills the Reading from a file, and gives the file's format. */
export async function readFile(
  bytes: Buffer,
  reading: Reading,
  named?: ReadableFormat,
): Promise<ReadableFormat> {
  const format = await (isZip(bytes) ? readZip : readText)(bytes, reading, named);
  const [warning] = reading.warnings;
  if (warning && reading.records.length + reading.skipped === 0)
    throw new BrokenFile(warning.line, `no todo was recognised. ${warning.message}`);
  return format;
}

async function readZip(bytes: Buffer, reading: Reading, named?: ReadableFormat): Promise<ReadableFormat> {
  const files = await openZip(bytes, reading.pace);
  if (!xlsx.recognises(files)) return readZipContents(files, reading, named);
  await xlsx.read(files, reading);
  return xlsx.name;
}

async function readText(bytes: Buffer, reading: Reading, named?: ReadableFormat): Promise<ReadableFormat> {
  const file = await glimpseOf(bytes, reading);
  const format = named ? TEXT_FORMATS.find(({ name }) => name === named) : await detect(file);
  if (!format) throw named ? unrecognised(`text, and not ${named}`) : refusalOf(file);
  if (file.start !== '') await format.read(file.text, reading);
  return format.name;
}
