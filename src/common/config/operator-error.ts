/** An error that the person running Tickbox can fix. The command prints its message, without a stack trace. */
export class OperatorError extends Error {}

export function getErrorMessage(error: unknown): string {
  // Node reports a refused connection to a name with several addresses as a nameless AggregateError.
  if (error instanceof AggregateError && !error.message) return getErrorMessage(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system or driver error, such as ENOENT or SQLITE_BUSY. */
export function getErrorCode(error: unknown): string {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : '';
}
