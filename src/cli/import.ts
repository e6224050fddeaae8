import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import type { Command } from 'commander';
import { getErrorMessage, OperatorError } from '../common/config/operator-error.js';
import type { ImportReport, SampleTodo } from '../transfer/transfer.model.js';
import { actingUser, USER_FLAG } from './acting-user.js';
import { progressOn } from './progress.js';
import { readCommandSettings } from './setting-flags.js';
import type { Terminal } from './terminal.js';
import { withApp, withDatabaseFlags } from './with-app.js';

export function addImport(program: Command, terminal: Terminal): void {
  withDatabaseFlags(program.command('import <file>'))
    .description('import todos from a file, or - for standard input')
    .option(...USER_FLAG)
    .option('--format <name>', 'such as json, csv, ics, markdown or trello (default: detected)')
    .option('--encoding <label>', 'of text that is not Unicode, such as shift_jis or windows-1250')
    .option('--list-id <id>', 'for todos that name no list (default: the inbox)')
    .option('--date-order <order>', 'dmy or mdy, for dates such as 03/04/2027')
    .option('--mode <mode>', 'add, or update to bring back an edited export (default: add)')
    .option('--dry-run', 'report, show the first todos, and store nothing')
    .action(
      async (
        path: string,
        { user, mode, format, encoding, listId, dateOrder, dryRun }: Record<string, string | undefined>,
        command: Command,
      ) => {
        const { validate } = await import('../common/mapping/validation.js');
        const { ImportOptionsDto } = await import('../transfer/dto/transfer.dto.js');
        const { ImportService, MAX_FILE } = await import('../transfer/import/import.service.js');
        const options = await validate(ImportOptionsDto, {
          mode,
          format,
          encoding,
          listId,
          dateOrder,
          dryRun,
        });
        const file = await read(path === '-' ? terminal.stdin : createReadStream(path), path, MAX_FILE);
        const progress = progressOn(terminal);
        const report = await withApp(readCommandSettings(command), async (app) => {
          terminal.stderr.write(`Reading ${path}\n`);
          return app
            .get(ImportService)
            .import(await actingUser(app, user), file, options, (stored, total) =>
              progress('Storing', stored, total),
            );
        });
        for (const { line, message } of report.warnings) terminal.stderr.write(`Line ${line}: ${message}\n`);
        for (const todo of report.sample ?? []) terminal.stdout.write(`${formatSampleLine(todo)}\n`);
        terminal.stdout.write(`${formatSummary(report, Boolean(dryRun))}\n`);
      },
    );
}

function formatSummary({ format, created, updated, skipped }: ImportReport, dryRun: boolean): string {
  const counts = [`${dryRun ? 'would create' : 'created'} ${created}`];
  if (updated !== undefined) counts.push(`${dryRun ? 'would update' : 'updated'} ${updated}`);
  return `Read as ${format}: ${counts.join(', ')}, skipped ${skipped}.`;
}

function formatSampleLine(todo: SampleTodo): string {
  const details = [
    `in ${todo.list}`,
    todo.parent && `under ${todo.parent}`,
    todo.start && `starts ${todo.start}`,
    todo.due && `due ${todo.due}`,
    todo.recurrence,
    todo.priority !== 'none' && `${todo.priority} priority`,
    ...todo.labels.map((label) => `@${label}`),
  ];
  const line = `[${todo.completed ? 'x' : ' '}] ${todo.title} (${details.filter(Boolean).join(', ')})`;
  // A file's text must not steer the terminal.
  return line.replace(/\p{Cc}/gu, ' ');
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
    throw new OperatorError(`Cannot read ${path}: ${getErrorMessage(error)}`);
  }
  return Buffer.concat(chunks);
}
