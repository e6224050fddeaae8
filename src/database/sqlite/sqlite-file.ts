import { accessSync, closeSync, constants, mkdirSync, openSync, readSync } from 'node:fs';
import { dirname } from 'node:path';
import type { DataSource } from 'typeorm';
import { messageOf, OperatorError } from '../../config/operator-error.js';

/** "Tick", in the header field that SQLite keeps for telling one application's files from another's. */
export const APPLICATION_ID = 0x5469636b;
const APPLICATION_ID_OFFSET = 68;
const MAGIC = 'SQLite format 3\0';

/** Creates the file if it is missing, readable by its owner alone. SQLite gives its side files the same mode. */
export function ensureWritable(file: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    accessSync(dirname(file), constants.W_OK);
    closeSync(openSync(file, 'a', 0o600));
  } catch (error) {
    throw new OperatorError(`Cannot write to ${file}: ${messageOf(error)}`);
  }
}

/**
 * Says whether the file is empty or a Tickbox database, and refuses anything else. It reads the header
 * itself, because merely opening another program's database with SQLite can change it.
 */
export function identify(file: string): 'empty' | 'tickbox' {
  const header = Buffer.alloc(100);
  let length: number;
  try {
    const descriptor = openSync(file, 'r');
    length = readSync(descriptor, header);
    closeSync(descriptor);
  } catch (error) {
    throw new OperatorError(`Cannot read ${file}: ${messageOf(error)}`);
  }
  if (length === 0) return 'empty';
  if (header.toString('latin1', 0, MAGIC.length) !== MAGIC) {
    throw new OperatorError(`${file} is not a SQLite database, or is corrupt.`);
  }
  if (header.readInt32BE(APPLICATION_ID_OFFSET) !== APPLICATION_ID) {
    throw new OperatorError(`${file} is another program's database, not Tickbox's.`);
  }
  return 'tickbox';
}

export async function assertIntact(
  connection: DataSource,
  file: string,
  check: 'quick_check' | 'integrity_check',
): Promise<void> {
  const [row] = await connection.query<Record<string, string>[]>(`PRAGMA ${check}(1)`);
  if (row?.[check] !== 'ok') throw corrupt(file, row?.[check] ?? '');
}

export function corrupt(file: string, cause: string): OperatorError {
  return new OperatorError(`${file} is corrupt (${cause.replace(/\s+/g, ' ')}). Restore a backup.`);
}
