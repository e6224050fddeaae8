import { Problem } from '../../common/http/problem.js';

export const MAX_TODOS = 100_000;

/** A 400 that names the line and the cause. */
export class InvalidFile extends Problem {
  constructor(
    private readonly line: number,
    private readonly why: string,
    private readonly field = 'body',
  ) {
    const message = `Line ${line}: ${why.toWellFormed()}`;
    super(400, 'invalid_file', message.endsWith('.') ? message : `${message}.`, {
      errors: [{ field, message }],
    });
  }

  /** The same fault, in one of a zip's files. */
  inFile(name: string | undefined): InvalidFile {
    return name ? new InvalidFile(this.line, `in ${quoteFileName(name)}, ${this.why}`, this.field) : this;
  }
}

export function tooManyError(what: string, limit = MAX_TODOS): Problem {
  return new Problem(
    413,
    'import_too_large',
    `The file has more than ${limit.toLocaleString('en')} ${what}.`,
  );
}

/** A user's text inside a message: short, and on one line. */
export function quote(text: string): string {
  const short = (text.length > 80 ? `${text.slice(0, 80)}…` : text).toWellFormed();
  return `"${short.replace(/\p{Cc}/gu, ' ')}"`;
}

export function quoteFileName(path: string): string {
  return quote(path.slice(path.lastIndexOf('/') + 1));
}
