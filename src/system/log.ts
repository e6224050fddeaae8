import type { LoggerService } from '@nestjs/common';
import { destination, type DestinationStream, type Logger, pino, stdTimeFunctions } from 'pino';
import { getErrorCode, getErrorMessage } from '../common/config/operator-error.js';
import type { Settings } from '../common/config/settings.js';

export async function createLog(
  { logLevel, logFormat }: Settings,
  output?: DestinationStream,
): Promise<Logger> {
  const pretty = logFormat === 'pretty' || (logFormat === 'auto' && process.stdout.isTTY);
  return pino(
    {
      level: logLevel,
      base: undefined,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: describeError },
    },
    output ??
      (pretty
        ? (await import('pino-pretty')).PinoPretty({ singleLine: true, sync: true })
        : openStandardOutput()),
  );
}

/** A log on a full disk must not stop the server, nor pile up in memory. */
function openStandardOutput(): DestinationStream {
  return destination({ sync: true, maxLength: 1_000_000 }).on('error', () => undefined);
}

/** Logs only these fields, because a failed query's error also carries its parameters: users' text and hashes. */
function describeError(error: unknown): object {
  return {
    message: getErrorMessage(error),
    code: getErrorCode(error),
    stack: error instanceof Error ? error.stack : undefined,
  };
}

/** Nest's own chatter about modules and routes goes to the debug level. */
export function nestLogger(log: Logger): LoggerService {
  return {
    log: (message: unknown) => log.debug(String(message)),
    warn: (message: unknown) => log.warn(String(message)),
    error: (message: unknown, cause: unknown) =>
      log.error({ err: cause instanceof Error ? cause : undefined }, String(message)),
  };
}
