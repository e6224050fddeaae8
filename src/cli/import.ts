import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import type { Command } from 'commander';
import { messageOf, OperatorError } from '../common/config/operator-error.js';
import { actingUser, USER_FLAG } from './acting-user.js';
import { progressOn } from './progress.js';
import { settingsOf } from './setting-flags.js';
import type { Terminal } from './terminal.js';
import { withApp, withDatabaseFlags } from './with-app.js';

export function addImport(program: Command, terminal: Terminal): void {
  withDatabaseFlags(program.command('import <file>'))
    .description('import todos from a file, or - for standard input')
    .option(...USER_FLAG)
    .option('--format <name>', 'json, csv, todoist, todotxt, ics or taskwarrior (default: detected)')
    .option('--list-id <id>', 'for todos that name no list (default: the inbox)')
    .option('--date-order <order>', 'dmy or mdy, for dates such as 03/04/2027')
    .option('--dry-run', 'report, and store nothing')
    .action(
      async (
        path: string,
        { user, format, listId, dateOrder, dryRun }: Record<string, string | undefined>,
        command: Command,
      ) => {
        const { validate } = await import('../common/mapping/validation.js');
        const { ImportOptionsDto } = await import('../transfer/dto/transfer.dto.js');
        const { ImportService, MAX_FILE } = await import('../transfer/import/import.service.js');
        const options = await validate(ImportOptionsDto, { format, listId, dateOrder, dryRun });
        const file = await read(path === '-' ? terminal.stdin : createReadStream(path), path, MAX_FILE);
        const progress = progressOn(terminal);
        const report = await withApp(settingsOf(command), async (app) => {
          terminal.stderr.write(`Reading ${path}\n`);
          return app
            .get(ImportService)
            .import(await actingUser(app, user), file, options, (stored, total) =>
              progress('Storing', stored, total),
            );
        });
        for (const { line, message } of report.warnings) terminal.stderr.write(`Line ${line}: ${message}\n`);
        terminal.stdout.write(
          `Read as ${report.format}: ${dryRun ? 'would create' : 'created'} ${report.created}, skipped ${report.skipped}.\n`,
        );
      },
    );
}

async function read(stream: Readable, path: string, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > limit) throw new Error(`it is larger than ${limit / 2 ** 20} MiB`);
      chunks.push(chunk);
    }
  } catch (error) {
    throw new OperatorError(`Cannot read ${path}: ${messageOf(error)}`);
  }
  return Buffer.concat(chunks);
}
