import { getErrorMessage } from '../../common/config/operator-error.js';
import { Forbidden, Problem } from '../../common/http/problem.js';

/** What openid-client's errors may carry. */
interface LibraryError {
  /** OAuth's error code. */
  error?: unknown;
  status?: number;
  code?: string;
  cause?: { attribute?: string; body?: { issuer?: string }; status?: number; cause?: { alg?: string } };
}

/** Whether the token endpoint refused Tickbox's own credentials. The authorization code is then still unused. */
export function isClientRefused(error: unknown): boolean {
  const { error: code, status, cause } = error as LibraryError;
  // An error in the callback's URL has no status.
  if (status === undefined) return cause?.status === 401;
  return status === 401 || code === 'invalid_client' || code === 'unauthorized_client';
}

/** If discovery failed because the provider names another issuer than the one asked for, returns that one. */
export function findOtherIssuer(error: unknown): string | undefined {
  const { cause } = error as LibraryError;
  return cause?.attribute === 'issuer' ? cause.body?.issuer : undefined;
}

export function isNotFound(error: unknown): boolean {
  return (error as LibraryError).cause?.status === 404;
}

/** Whether the library would not check an id token, because it is signed with a shared secret. */
export function isSignedWithSecret(error: unknown): boolean {
  return (error as LibraryError).cause?.cause?.alg?.startsWith('HS') ?? false;
}

/** A fault that only the operator can mend. Like every 5xx, it is logged too. */
export function setupError(advice: string): Problem {
  return new Problem(502, 'provider_failed', `Single sign-on is not set up correctly. ${advice}`);
}

/** Shows the user only OAuth's error code. The rest of a callback URL is text that anyone can make up. */
export function toProviderProblem(error: unknown): Problem {
  const { error: code } = error as LibraryError;
  if (typeof code === 'string' && /^\w{1,40}$/.test(code))
    return new Forbidden(
      `The sign-in provider refused, with ${code}. Start again, or sign in with your password.`,
      'provider_refused',
    );
  return new Problem(
    502,
    'provider_failed',
    'The sign-in provider could not be reached, or its answer was not valid. Try again later, or sign in with your password.',
  );
}

export function describeProviderError(error: unknown): string {
  const { cause } = error as Error;
  return getErrorMessage(error) + (cause instanceof Error ? `: ${cause.message}` : '');
}
