import { describe, expect, it } from 'vitest';
import { formatAccountHint } from './account-hint.js';

const hint = (database: string, firstAdmin = true) =>
  formatAccountHint({ database, sqliteDriver: 'better-sqlite3' }, firstAdmin, ['tickbox']);

describe('the hint on adding an account', () => {
  it('names the file in full, quoted for a shell, with its driver', () => {
    expect(hint("Ann's todos.db", false)).toBe(
      `  To add an account, run:\n    tickbox user add EMAIL --database '${process.cwd()}/Ann'\\''s todos.db' --sqlite-driver better-sqlite3\n`,
    );
  });

  it.each([
    ['postgres://ann:s3@cr:et@db:5433/todos', 'postgres://ann@db:5433/todos'],
    ['postgres://ann:secret@/todos?host=/run/pg', "'postgres://ann@/todos?host=/run/pg'"],
    ['postgres://db/todos?password=secret&user=ann', "'postgres://db/todos?user=ann'"],
    ['postgres://db:5433/todos?password=secret', 'postgres://db:5433/todos'],
  ])('leaves the password out of %s', (url, shown) => {
    expect(hint(url)).toBe(
      `  There is no admin yet. To make the first, put the database's password in PGPASSWORD and run:\n    tickbox user add EMAIL --admin --database ${shown}\n`,
    );
  });

  it('gives no command for a temporary database', () => {
    expect(hint(':memory:')).toBe('  No command can add an account to a temporary database.\n');
  });
});
