import { SECOND } from '../time/instant.js';

export interface FieldError {
  field: string;
  message: string;
}

/** A refusal that the caller can act on. `code` is stable; the message is for people. */
export class Problem extends Error {
  readonly errors?: FieldError[];
  readonly headers?: Record<string, string>;

  constructor(
    readonly status: number,
    readonly code: string,
    detail: string,
    extras: { errors?: FieldError[]; headers?: Record<string, string> } = {},
  ) {
    super(detail);
    this.errors = extras.errors;
    this.headers = extras.headers;
  }
}

export class InvalidInput extends Problem {
  constructor(...errors: FieldError[]) {
    super(400, 'invalid_input', `${errors.map(({ message }) => message).join('; ')}.`, { errors });
  }

  /** `InvalidInput.at('due', 'must be a date')` reads "due must be a date". */
  static at(field: string, fault: string): InvalidInput {
    return new InvalidInput({ field, message: `${field} ${fault}` });
  }
}

export class Unauthenticated extends Problem {
  constructor(code: string, detail: string) {
    super(401, code, detail, { headers: { 'www-authenticate': 'Bearer' } });
  }
}

export class Forbidden extends Problem {
  constructor(detail: string, code = 'forbidden') {
    super(403, code, detail);
  }
}

export class Conflict extends Problem {
  constructor(code: string, detail: string) {
    super(409, code, detail);
  }
}

export class TooMany extends Problem {
  /** `wait` is in milliseconds. */
  constructor(code: string, detail: string, wait: number) {
    const seconds = Math.max(1, Math.ceil(wait / SECOND));
    super(429, code, `${detail} Try again in ${seconds} seconds.`, {
      headers: { 'retry-after': String(seconds) },
    });
  }
}

/** Also the answer for what exists but is not the caller's to see. */
export class NotFound extends Problem {
  constructor(what: string) {
    super(404, 'not_found', `There is no such ${what}.`);
  }
}
