import type { ReadableFormat } from '../transfer.model.js';
import { detect, refusalOf, TEXT_FORMATS } from './detection.js';
import { glimpseOf } from './glimpse.js';
import { isZip, openZip } from './parsing/zip.js';
import { BrokenFile, type Reading } from './reading.js';
import { unrecognised } from './unrecognised.js';
import { xlsx } from './xlsx.js';
import { readZipContents } from './zip-contents.js';

/** Fills the Reading from a file, and gives the file's format. */
export async function readFile(
  bytes: Buffer,
  reading: Reading,
  named?: ReadableFormat,
): Promise<ReadableFormat> {
  const format = isZip(bytes) ? await readZip(bytes, reading, named) : readText(bytes, reading, named);
  const [warning] = reading.warnings;
  if (warning && reading.records.length + reading.skipped === 0)
    throw new BrokenFile(warning.line, `no todo was recognised. ${warning.message}`);
  return format;
}

async function readZip(bytes: Buffer, reading: Reading, named?: ReadableFormat): Promise<ReadableFormat> {
  const files = await openZip(bytes);
  if (!xlsx.recognises(files)) return readZipContents(files, reading, named);
  await xlsx.read(files, reading);
  return xlsx.name;
}

function readText(bytes: Buffer, reading: Reading, named?: ReadableFormat): ReadableFormat {
  const file = glimpseOf(bytes, reading);
  const format = named ? TEXT_FORMATS.find(({ name }) => name === named) : detect(file);
  if (!format) throw named ? unrecognised(`text, and not ${named}`) : refusalOf(file);
  if (file.start !== '') format.read(file.text, reading);
  return format.name;
}
