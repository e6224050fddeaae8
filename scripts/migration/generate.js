// Writes and registers the migration that brings the schema up to the entities. It reads both from dist/.
import { relative } from 'node:path';
import { program } from 'commander';
import { getMetadataArgsStorage } from 'typeorm';
import { root } from '../run.js';
import { planMigration } from './plan.js';
import { nameRefusal, writeMigration } from './write.js';

const FOLDER = 'common/database/migrations';

program
  .name('npm run migration:generate --')
  .argument('<name>', 'what it changes, such as todo-place')
  .option('--empty', 'compare nothing, and leave the statements to you')
  .showHelpAfterError()
  .parse();
const [name] = program.args;
const folder = `${root}src/${FOLDER}`;
const { MIGRATIONS } = await import(`../../dist/${FOLDER}/index.js`);

function fail(...lines) {
  console.error(lines.join('\n'));
  process.exit(1);
}

async function neededStatements() {
  const { Migration } = await import(`../../dist/${FOLDER}/migration.js`);
  // Loading the app's modules declares its entities. The app itself may not start until it is migrated.
  await import('../../dist/app.module.js');
  const entities = getMetadataArgsStorage().tables.map(({ target }) => target);
  const { statements, refusals, warnings } = await planMigration(entities, MIGRATIONS, Migration);
  if (refusals.length > 0) {
    fail(
      'Nothing was written, since not every change can be made safely on both engines:',
      ...refusals.map((refusal) => `- ${refusal}`),
      `Change the entity, or write those statements yourself after: npm run migration:generate -- ${name} --empty`,
    );
  }
  if (statements.length === 0) {
    fail('Nothing was written: the migrations match every entity that app.module.ts leads to.');
  }
  for (const warning of warnings) console.warn(warning);
  return statements;
}

const badName = nameRefusal(folder, name);
if (badName) fail(badName);
const statements = program.opts().empty ? [] : await neededStatements();
const path = await writeMigration(folder, name, statements, MIGRATIONS);
console.log(`Wrote and registered ${relative(root, path)}. It runs at the next start.`);
