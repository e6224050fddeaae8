// SQL that SQLite and PostgreSQL both accept, from TypeORM's metadata.

/** Stands in a statement for a member of the migration's `Dialect`. */
const blank = (member) => `\0${member}\0`;
const BLANK = /\0(\w+)\0/g;

export const blanksIn = (statement) => [...statement.matchAll(BLANK)].map(([, member]) => member);
export const fillBlanks = (statement, valueOf) => statement.replace(BLANK, (_, member) => valueOf(member));

export const quoted = (name) => `"${name.replaceAll('"', '""')}"`;
const listOf = (columns) => columns.map((column) => quoted(column.databaseName)).join(', ');

export function createTable(table) {
  const parts = [
    ...table.columns.filter((column) => !column.isVirtualProperty).map(defineColumn),
    ...table.uniques.map(({ name, columns }) => `CONSTRAINT ${quoted(name)} UNIQUE (${listOf(columns)})`),
    ...table.foreignKeys.map(defineForeignKey),
  ];
  if (!table.primaryColumns[0].isGenerated) parts.push(`PRIMARY KEY (${listOf(table.primaryColumns)})`);
  return `CREATE TABLE ${quoted(table.tableName)} (\n  ${parts.join(',\n  ')}\n)`;
}

export function addColumn(column, foreignKey) {
  const statement = `ALTER TABLE ${quoted(column.entityMetadata.tableName)} ADD COLUMN ${defineColumn(column)}`;
  if (!foreignKey) return statement;
  // SQLite adds a foreign key only as part of a column, and keeps the comment with the table's text.
  const comment = `/* TypeORM finds the name in this form alone: ${defineForeignKey(foreignKey)} */`;
  return `${statement}\n  ${comment}\n  CONSTRAINT ${quoted(foreignKey.name)} ${references(foreignKey)}`;
}

export function createIndex({ name, isUnique, entityMetadata, columns }) {
  const kind = isUnique ? 'UNIQUE INDEX' : 'INDEX';
  return `CREATE ${kind} ${quoted(name)} ON ${quoted(entityMetadata.tableName)} (${listOf(columns)})`;
}

export const dropIndex = ({ name }) => `DROP INDEX ${quoted(name)}`;

function defineColumn(column) {
  const name = quoted(column.databaseName);
  if (column.isGenerated) return `${name} ${blank(column.isBigId ? 'bigId' : 'id')}`;
  const type = column.entityMetadata.connection.driver.normalizeType(column);
  const words = [name, column.length ? `${type}(${column.length})` : type];
  if (!column.isNullable) words.push('NOT NULL');
  if (hasDefault(column)) words.push(`DEFAULT (${literal(column.default)})`);
  return words.join(' ');
}

export const hasDefault = (column) => column.default !== undefined && column.default !== null;

function literal(value) {
  if (typeof value === 'boolean') return blank(value ? 'yes' : 'no');
  if (typeof value === 'string') return `'${value}'`;
  return Number.isInteger(value) ? String(value) : `${blank('quote')}${value}${blank('quote')}`;
}

function defineForeignKey(key) {
  return `CONSTRAINT ${quoted(key.name)} FOREIGN KEY (${listOf(key.columns)}) ${references(key)}`;
}

function references({ referencedEntityMetadata, referencedColumns, onDelete, onUpdate }) {
  const words = [`REFERENCES ${quoted(referencedEntityMetadata.tableName)} (${listOf(referencedColumns)})`];
  if (onDelete !== 'NO ACTION') words.push(`ON DELETE ${onDelete}`);
  if (onUpdate !== 'NO ACTION') words.push(`ON UPDATE ${onUpdate}`);
  return words.join(' ');
}
