import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  mkdirSync,
  openSync,
  readSync,
  statSync,
} from 'node:fs';
import { dirname } from 'node:path';
import type { DataSource } from 'typeorm';
import { getErrorCode, getErrorMessage, OperatorError } from '../../config/operator-error.js';

/** "Tick", in the header field that SQLite keeps for telling one application's files from another's. */
export const APPLICATION_ID = 0x5469636b;
const APPLICATION_ID_OFFSET = 68;
const MAGIC = 'SQLite format 3\0';

const FAULTS = {
  empty: 'is empty',
  foreign: "is another program's database, not Tickbox's",
  damaged: 'is not a SQLite database, or is corrupt',
};
type FileKind = keyof typeof FAULTS | 'tickbox';

/** Creates the file if it is missing, readable by its owner alone. SQLite gives its side files the same mode. */
export function ensureWritable(file: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    accessSync(dirname(file), constants.W_OK);
    closeSync(openSync(file, 'a', 0o600));
    const stats = statSync(file);
    if (!stats.isFile()) throw new Error('it is not a regular file');
    if (stats.size === 0) chmodSync(file, 0o600);
  } catch (error) {
    throw new OperatorError(`Cannot write to ${file}: ${getErrorMessage(error)}`);
  }
}

/**
 * Says what the file is, and refuses any kind that is not accepted. It reads the header itself, because
 * merely opening another program's database with SQLite can change it. Never call it on a file that this
 * process has open: closing any descriptor drops all the process's locks on a file.
 */
export function identify(file: string, ...accepted: FileKind[]): FileKind {
  const kind = readFileKind(file);
  if (kind === 'tickbox' || accepted.includes(kind)) return kind;
  throw new OperatorError(`${file} ${FAULTS[kind]}.`);
}

function readFileKind(file: string): FileKind {
  const header = Buffer.alloc(100);
  try {
    const descriptor = openSync(file, 'r');
    const length = readSync(descriptor, header);
    closeSync(descriptor);
    if (length === 0) return 'empty';
  } catch (error) {
    throw new OperatorError(`Cannot read ${file}: ${getErrorMessage(error)}`);
  }
  if (header.toString('latin1', 0, MAGIC.length) !== MAGIC) return 'damaged';
  return header.readInt32BE(APPLICATION_ID_OFFSET) === APPLICATION_ID ? 'tickbox' : 'foreign';
}

export async function assertIntact(
  connection: DataSource,
  file: string,
  check: 'quick_check' | 'integrity_check',
): Promise<void> {
  const [row] = await connection.query<Record<string, string>[]>(`PRAGMA ${check}(1)`);
  if (row?.[check] !== 'ok') throw corruptError(file, row?.[check] ?? '');
}

/** Any failure with a file, as one line for the operator. */
export function toOperatorError(error: unknown, verb: string, file: string): OperatorError {
  if (error instanceof OperatorError) return error;
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(getErrorCode(error))) return corruptError(file, getErrorMessage(error));
  return new OperatorError(`Cannot ${verb} ${file}: ${getErrorMessage(error)}`);
}

function corruptError(file: string, cause: string): OperatorError {
  return new OperatorError(`${file} is corrupt (${cause.replace(/\s+/g, ' ')}).`);
}
