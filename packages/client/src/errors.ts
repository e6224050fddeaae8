import type { Problem } from './types.js';

export class TickboxError extends Error {
  constructor(
    readonly status: number,
    /** Absent when the error does not come from Tickbox, but from a proxy or a Session. */
    readonly problem?: Problem,
    message = problem?.detail ?? `The server answered ${status}.`,
  ) {
    super(message);
  }
}

/** The data of a call. Throws a TickboxError if it was refused. */
export async function unwrap<Data>(
  call: Promise<{ data?: Data; error?: unknown; response: Response }>,
): Promise<Data> {
  const { data, error, response } = await call;
  if (response.ok) return data as Data;
  throw new TickboxError(response.status, typeof error === 'object' ? (error as Problem) : undefined);
}
