// What the two engines would not store alike. Each function gives the reason, or nothing.
import { hasDefault } from './sql.js';

const TEXTS = [String, 'text', 'varchar', 'simple-json', 'simple-array'];
const NUMBERS = [Number, 'int', 'integer', 'smallint', 'bigint', 'float', 'double precision'];
const BOOLEANS = [Boolean, 'boolean'];
const SPECIAL_OPTIONS = ['isArray', 'enum', 'asExpression', 'collation', 'comment', 'precision'];
/** PostgreSQL cuts a longer name short. */
const MAX_NAME_BYTES = 63;

export function nameFault(name) {
  if (Buffer.byteLength(name) > MAX_NAME_BYTES) return `has a name of over ${MAX_NAME_BYTES} bytes`;
}

export function columnFault(column) {
  if (column.isGenerated) return generatedFault(column) ?? nameFault(column.databaseName);
  if (![...TEXTS, ...NUMBERS, ...BOOLEANS].includes(column.type)) {
    const type = column.type.name ?? column.type;
    return `has the type ${type}, which differs by engine. Use text (for dates too), integer, double precision, boolean or simple-json`;
  }
  const option = SPECIAL_OPTIONS.find((name) => column[name]);
  if (option) return `has the option ${option}, which differs by engine`;
  if (column.length && ![String, 'varchar'].includes(column.type)) return 'has a length, but is no varchar';
  return defaultFault(column) ?? nameFault(column.databaseName);
}

function generatedFault(column) {
  const soleKey = column.isPrimary && column.entityMetadata.primaryColumns.length === 1;
  if (!soleKey || column.generationStrategy !== 'increment')
    return 'is generated, but is no plain numeric id';
}

function defaultFault(column) {
  if (!hasDefault(column)) return undefined;
  const kinds = { string: TEXTS, number: NUMBERS, boolean: BOOLEANS };
  if (!kinds[typeof column.default]?.includes(column.type)) {
    return "has a default that is no plain value of its type. The application sets timestamps, and JSON's default is its text";
  }
  if (/['\n\0]|::/.test(column.default)) {
    return "has a default with ', :: or a line break, which TypeORM cannot read back";
  }
}

export function indexFault(index) {
  if (index.where || index.isSpatial || index.isFulltext) return 'is no plain index on columns';
  return nameFault(index.name);
}

export function foreignKeyFault(key) {
  if (key.deferrable) return 'is deferrable';
  if (!key.referencedColumns.every((column) => column.isPrimary)) return 'refers to no primary key';
  return nameFault(key.name);
}
