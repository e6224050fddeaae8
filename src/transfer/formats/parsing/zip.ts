import { isUtf8 } from 'node:buffer';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import type { Entry, ZipFile } from 'yauzl';
import { getErrorMessage } from '../../../common/config/operator-error.js';
import { MIB } from '../../../common/http/body.js';
import { Problem } from '../../../common/http/problem.js';
import { InvalidFile, quote, tooManyError } from '../file-errors.js';

export const MAX_UNPACKED = 64 * MIB;
/** Notion writes a page for each row, beside its table. */
const MAX_FILES = 110_000;
const MAX_ZIPS_DEEP = 3;
const MAX_NAME = 2000;
/** Folders, and what macOS adds when it makes a zip. */
const NO_CONTENT = /\/$|(^|\/)(__MACOSX\/|\._|\.DS_Store$)/;

export interface ZippedFile {
  /** Its path inside the zip. It is a user's text, and names nothing on disk. */
  name: string;
  unpack: () => Promise<Buffer>;
}

export function isZip(bytes: Buffer): boolean {
  return /^504b(0304|0506)/.test(bytes.toString('hex', 0, 4));
}

/**
 * A zip's files, with those of any zip inside it. The sizes that they declare count towards the limit at once,
 * and a file is stopped as soon as it unpacks to more than it declared.
 */
export async function openZip(bytes: Buffer): Promise<ZippedFile[]> {
  const files: ZippedFile[] = [];
  let [count, size] = [0, 0];
  const list = async (zipped: Buffer, depth: number): Promise<void> => {
    if (depth > MAX_ZIPS_DEEP) throw new InvalidFile(1, `zips are nested more than ${MAX_ZIPS_DEEP} deep`);
    const zip = await yauzl.fromBufferPromise(zipped, { decodeStrings: false, validateEntrySizes: true });
    let packedSize = 0;
    for await (const entry of zip.eachEntry()) {
      // Files that share their bytes could make each of them be unpacked 100,000 times, to nothing.
      packedSize += entry.compressedSize;
      if (packedSize > zipped.length) throw new Error('its files overlap, or it is cut short');
      size += entry.uncompressedSize;
      if (size > MAX_UNPACKED)
        throw new Problem(413, 'import_too_large', 'The zip unpacks to more than 64 MiB.');
      if (++count > MAX_FILES) throw tooManyError('files', MAX_FILES);
      const name = decodeName(entry);
      if (name.length > MAX_NAME) throw new InvalidFile(1, `the name ${quote(name)} in the zip is too long`);
      if (NO_CONTENT.test(name)) continue;
      if (/\.zip$/i.test(name)) await list(await unpack(zip, entry, name), depth + 1);
      else files.push({ name, unpack: () => unpack(zip, entry, name) });
    }
  };
  try {
    await list(bytes, 1);
  } catch (error) {
    throw damagedError('the zip', error);
  }
  return files;
}

/** Many programs write UTF-8 names without the flag that says so. */
function decodeName({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const flags = generalPurposeBitFlag | (isUtf8(fileNameRaw) ? 0x800 : 0);
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
}

async function unpack(zip: ZipFile, entry: Entry, name: string): Promise<Buffer> {
  if (entry.isEncrypted()) throw new InvalidFile(1, 'the zip has a password. Unpack it, and import its file');
  const bytes = Buffer.allocUnsafe(entry.uncompressedSize);
  let [size, checksum] = [0, 0];
  try {
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      size += chunk.copy(bytes, size);
      checksum = crc32(chunk, checksum);
    }
    if (size !== bytes.length || checksum !== entry.crc32) throw new Error('its checksum is wrong');
  } catch (error) {
    throw damagedError(`${quote(name)} in the zip`, error);
  }
  return bytes;
}

function damagedError(what: string, error: unknown): Problem {
  return error instanceof Problem
    ? error
    : new InvalidFile(1, `${what} is damaged: ${getErrorMessage(error)}`);
}
