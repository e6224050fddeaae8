import type { ReadableFormat } from '../transfer.model.js';
import { detectFormat, TEXT_FORMATS, unrecognisedFileError } from './detection.js';
import { InvalidFile } from './file-errors.js';
import { isZip, openZip } from './parsing/zip.js';
import type { ReadContext } from './read-context.js';
import { openTextFile } from './text-file.js';
import { unrecognisedError } from './unrecognised.js';
import { xlsx } from './xlsx.js';
import { readZipContents } from './zip-contents.js';

/** Fills the context from a file, and gives the file's format. */
export async function readFile(
  bytes: Buffer,
  context: ReadContext,
  named?: ReadableFormat,
): Promise<ReadableFormat> {
  const format = isZip(bytes) ? await readZip(bytes, context, named) : readText(bytes, context, named);
  const [warning] = context.warnings;
  if (warning && context.records.length + context.skipped === 0)
    throw new InvalidFile(warning.line, `no todo was recognised. ${warning.message}`);
  return format;
}

async function readZip(bytes: Buffer, context: ReadContext, named?: ReadableFormat): Promise<ReadableFormat> {
  const files = await openZip(bytes);
  if (!xlsx.recognises(files)) return readZipContents(files, context, named);
  await xlsx.read(files, context);
  return xlsx.name;
}

function readText(bytes: Buffer, context: ReadContext, named?: ReadableFormat): ReadableFormat {
  const file = openTextFile(bytes, context);
  const format = named ? TEXT_FORMATS.find(({ name }) => name === named) : detectFormat(file);
  if (!format) throw named ? unrecognisedError(`text, and not ${named}`) : unrecognisedFileError(file);
  if (file.start !== '') format.read(file.text, context);
  return format.name;
}
