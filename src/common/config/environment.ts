import { readFileSync, statSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { getErrorMessage, OperatorError } from './operator-error.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Reads `.env` and the process's environment. Where both set a variable, the environment wins. */
export function readEnvironment(file = '.env'): Environment {
  try {
    // Python's virtual environments are often a directory of this name.
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return process.env;
    const bytes = readFileSync(file);
    // PowerShell's `>` writes UTF-16. TextDecoder drops a byte-order mark.
    const text = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
    return { ...parseEnv(text), ...process.env };
  } catch (error) {
    throw new OperatorError(`Cannot read ${file}: ${getErrorMessage(error)}`);
  }
}

/** libpq's TLS variables. Like `PGPASSWORD` and the others that pg reads by itself, they do not come from `.env`. */
export function readPostgresEnvironment(): Environment {
  const { PGSSLMODE, PGSSLROOTCERT } = process.env;
  return { PGSSLMODE, PGSSLROOTCERT };
}
