import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatted, withImport, withLastItem } from '../source-text.js';
import { blanksIn, fillBlanks } from './sql.js';

const TIMESTAMP_DIGITS = 13;

/** The words of `todo-place`, `todo_place` or `TodoPlace`. */
function wordsOf(name) {
  const spaced = name.replace(/([a-z\d])([A-Z])/g, '$1 $2');
  return spaced.toLowerCase().match(/[a-z\d]+/g);
}

const fileOf = (name) => wordsOf(name).join('-');

/** Why a migration in this folder cannot have this name, if it cannot. */
export function nameRefusal(folder, name) {
  if (!/^[a-z][\w -]*$/i.test(name)) return `"${name}" is no name for a migration. Use one like todo-place.`;
  if (existsSync(join(folder, `${fileOf(name)}.ts`)))
    return `${fileOf(name)}.ts exists. Choose another name.`;
}

/** Writes the migration, lists it in the folder's index.ts after `migrations`, and gives its path. */
export async function writeMigration(folder, name, statements, migrations) {
  const title = wordsOf(name).map((word) => word[0].toUpperCase() + word.slice(1));
  const className = `${title.join('')}${timestampAfter(migrations)}`;
  const source = await formatted(classSource(className, statements));

  const indexPath = join(folder, 'index.ts');
  const imported = withImport(readFileSync(indexPath, 'utf8'), className, `./${fileOf(name)}.js`);
  const index = await formatted(withLastItem(imported, '= [', className));

  const path = join(folder, `${fileOf(name)}.ts`);
  writeFileSync(path, source, { flag: 'wx' });
  writeFileSync(indexPath, index);
  return path;
}

/** Later than every other, even if this machine's clock is behind another author's. */
function timestampAfter(migrations) {
  const taken = migrations.map(({ name }) => Number(name.slice(-TIMESTAMP_DIGITS)));
  return Math.max(Date.now(), Math.max(...taken) + 1);
}

function classSource(className, statements) {
  const members = [...new Set(statements.flatMap(blanksIn))].sort();
  const usesDialect = members.length > 0;
  return `import { ${usesDialect ? 'type Dialect, ' : ''}Migration } from './migration.js';

    export class ${className} extends Migration {
      protected statements(${usesDialect ? `{ ${members.join(', ')} }: Dialect` : ''}): string[] {
        return [${statements.map(templateLiteral).join(', ')}];
      }
    }`;
}

function templateLiteral(statement) {
  const escaped = statement.replace(/[\\`]|\$\{/g, '\\$&');
  const indented = escaped.replaceAll('\n', '\n      ');
  return `\`${fillBlanks(indented, (member) => `\${${member}}`)}\``;
}
