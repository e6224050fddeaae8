import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { isSea } from 'node:sea';
import { isPostgres } from '../common/config/database-location.js';
import type { Settings } from '../common/config/settings.js';

const PASSWORD_BEFORE_HOST = /^([^/]+\/\/[^:/?]*):[^/?]*@/;
const PASSWORD_PARAMETER = /(?<=[?&])password=[^&]*&?/;

/** The command that runs this copy of Tickbox from any directory. `tickbox` itself may not be on the PATH. */
function getOwnCommand(): string[] {
  return isSea() ? [process.execPath] : [process.execPath, realpathSync(process.argv[1] ?? '')];
}

function quoteForShell(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** The start banner's lines on how to add an account to this database. The database's password is left out. */
export function formatAccountHint(
  { database, sqliteDriver }: Pick<Settings, 'database' | 'sqliteDriver'>,
  firstAdmin: boolean,
  program = getOwnCommand(),
): string {
  if (database === ':memory:') return '  No command can add an account to a temporary database.\n';
  const postgres = isPostgres(database);
  const location = postgres
    ? database.replace(PASSWORD_BEFORE_HOST, '$1@').replace(PASSWORD_PARAMETER, '').replace(/[?&]$/, '')
    : resolve(database);
  const words = [
    ...[...program, 'user', 'add', 'EMAIL'],
    ...(firstAdmin ? ['--admin'] : []),
    ...['--database', location],
    ...(postgres || sqliteDriver === 'sqlite3' ? [] : ['--sqlite-driver', sqliteDriver]),
  ];
  const purpose = firstAdmin ? 'There is no admin yet. To make the first' : 'To add an account';
  const condition =
    postgres && location !== database ? ", put the database's password in PGPASSWORD and" : ',';
  return `  ${purpose}${condition} run:\n    ${words.map(quoteForShell).join(' ')}\n`;
}
