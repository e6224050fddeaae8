import { TickboxError } from 'tickbox/client';
import { capitalise } from '../format/text';

/** Whether Tickbox itself gave this error, and not a proxy or another program on its port. */
export function isProblem(error: unknown, status?: number): error is TickboxError {
  if (!(error instanceof TickboxError) || !error.problem?.code || !error.problem.requestId) return false;
  return status === undefined || error.status === status;
}

/** Whether the same request would only fail again. */
export function isRefusal(error: unknown): error is TickboxError {
  return isProblem(error) && error.status <= 500 && ![401, 408, 429].includes(error.status);
}

/** An error whose message is written for the user. */
export class UserFacingError extends Error {}

export function describeError(error: unknown): string {
  return error instanceof TickboxError || error instanceof UserFacingError
    ? capitalise(error.message)
    : 'The server cannot be reached.';
}
