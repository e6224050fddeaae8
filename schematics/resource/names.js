import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SchematicsException, strings } from '@angular-devkit/schematics';
import pluralize from 'pluralize';

const TEMPLATES = join(import.meta.dirname, 'files');
/** Routes that openapi.json leaves out, and a table that has no entity. */
const RESERVED = ['assets', 'docs', 'migrations'];
/** The generated classes take other things under these names. JavaScript keeps the last for itself. */
const TAKEN_MEMBERS = ['events', 'lists', 'transactions', 'arguments'];
/** The change feed refuses these as the name of a type. */
const RESERVED_IN_FEED = ['all', 'access'];
/** With `_by_owner`, it must fit into the 63 bytes of a name in PostgreSQL. */
const MAX_LENGTH = 50;

/** Every form of the name that the templates use. The examples are for `time-entries`. */
export function buildNames(given = '') {
  const name = strings.dasherize(given);
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name) || name.length > MAX_LENGTH) {
    throw new SchematicsException(
      `Give a name like notes or time-entries, of at most ${MAX_LENGTH} characters.`,
    );
  }
  const singular = pluralize.singular(name) || name;
  const Singular = strings.classify(singular);
  const noun = singular.replaceAll('-', ' ');
  const member = strings.camelize(pluralize(singular));
  return {
    name, // time-entries
    Name: strings.classify(name), // TimeEntries
    singular, // time-entry
    Singular, // TimeEntry
    // An entity called Post would collide with Nest's decorator.
    Entity: templatesUse(Singular) ? `${Singular}Entity` : Singular,
    member: TAKEN_MEMBERS.includes(member) ? 'rows' : member, // timeEntries
    table: strings.underscore(name), // time_entries
    noun, // time entry
    nouns: pluralize(noun), // time entries
  };
}

function templatesUse(identifier) {
  const files = readdirSync(TEMPLATES, { recursive: true }).filter((file) => file.endsWith('.template'));
  const asCode = new RegExp(`(?<![\\w'])${identifier}[.,;(<)\\]]|import .*\\b${identifier}\\b`);
  const withoutBlanks = (file) => readFileSync(join(TEMPLATES, file), 'utf8').replace(/<%.*?%>/g, '_');
  return files.some((file) => asCode.test(withoutBlanks(file)));
}

/** TypeORM, Swagger and AutoMapper all go by class names, so those must be free in the whole app. */
export function assertFree(tree, { name, Name, singular, Singular, Entity, table }) {
  const sources = [];
  tree.getDir('src').visit((path) => path.endsWith('.spec.ts') || sources.push(tree.readText(path)));
  const inSource = (text) => sources.some((source) => source.includes(text));
  const classes = [Entity, `${Singular}Dto`, `${Name}Controller`, `${Name}Module`];
  const routes = Object.keys(tree.readJson('openapi.json').paths).map((path) => path.split('/')[1]);
  const folder = tree.getDir(`src/${name}`);

  const taken = [
    folder.subfiles.length + folder.subdirs.length > 0 && `the folder src/${name}`,
    routes.includes(name) && `the route /${name}`,
    inSource(`@Entity('${table}')`) && `the table ${table}`,
    RESERVED.includes(name) && `its own use for ${name}`,
    RESERVED_IN_FEED.includes(singular) && `its own use for ${singular}`,
    ...classes.map((each) => inSource(`export class ${each} `) && `the class ${each}`),
  ].filter(Boolean);
  if (taken.length > 0) {
    throw new SchematicsException(`Choose another name: the app already has ${taken.join(', ')}.`);
  }
}
