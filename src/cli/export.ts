import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { extname } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Command } from 'commander';
import { describeLocation } from '../common/config/database-location.js';
import { getErrorCode, getErrorMessage, OperatorError } from '../common/config/operator-error.js';
import { actingUser, USER_FLAG } from './acting-user.js';
import { readCommandSettings } from './setting-flags.js';
import type { Terminal } from './terminal.js';
import { assertExists, withApp, withDatabaseFlags } from './with-app.js';

const BY_EXTENSION: Record<string, string | undefined> = {
  '.csv': 'csv',
  '.txt': 'todotxt',
  '.ics': 'ics',
  '.md': 'markdown',
};

export function addExport(program: Command, { stdout }: Terminal): void {
  withDatabaseFlags(program.command('export [file]'))
    .description('write todos to a file, or to standard output')
    .option(...USER_FLAG)
    .option(
      '--format <name>',
      "json, csv, todotxt, ics or markdown (default: by the file's extension, else json)",
    )
    .action(
      async (
        path: string | undefined,
        { user, format }: Record<string, string | undefined>,
        command: Command,
      ) => {
        const { validate } = await import('../common/mapping/validation.js');
        const { ExportOptionsDto } = await import('../transfer/dto/transfer.dto.js');
        const { ExportService } = await import('../transfer/export/export.service.js');
        const options = await validate(ExportOptionsDto, {
          format: format ?? BY_EXTENSION[extname(path ?? '').toLowerCase()],
        });
        const settings = readCommandSettings(command);
        assertExists(settings);
        if (path && describeLocation(path) === describeLocation(settings.database))
          throw new OperatorError(`${path} is the database itself.`);
        await withApp(settings, async (app) => {
          const { content } = await app.get(ExportService).export(await actingUser(app, user), options);
          await (
            path && path !== '-' ? save(content, path) : pipeline(content, stdout, { end: false })
          ).catch((error: unknown) => {
            // The reader of a pipe may stop early, as `head` does.
            if (getErrorCode(error) !== 'EPIPE')
              throw new OperatorError(`Cannot write ${path ?? 'the export'}: ${getErrorMessage(error)}`);
          });
        });
      },
    );
}

/** The file appears whole or not at all. */
async function save(content: Readable, path: string): Promise<void> {
  const partial = `${path}.partial`;
  try {
    await pipeline(content, createWriteStream(partial, { mode: 0o600 }));
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}
