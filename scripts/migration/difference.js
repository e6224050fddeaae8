import { columnFault, foreignKeyFault, indexFault, nameFault } from './portability.js';
import { addColumn, createIndex, createTable, dropIndex, hasDefault, quoted } from './sql.js';

const REBUILD = 'for which SQLite must rebuild the table';
const without = (items, others) => items.filter(({ name }) => !others.some((other) => other.name === name));

/**
 * How to get from the stored tables (TypeORM's `Table`) to the wanted ones (its `EntityMetadata`) with no loss.
 * The statements are whole only if there are no refusals.
 */
export class Difference {
  refusals = [];
  warnings = [];
  #droppedIndexes = [];
  #newTables = [];
  #newColumns = [];
  #newIndexes = [];

  constructor(storedTables, wantedTables) {
    const stored = new Map(storedTables.map((table) => [table.name, table]));
    const managed = wantedTables.filter((table) => table.synchronize);
    this.#createTables(managed.filter((table) => !stored.has(table.tableName)));
    for (const table of managed.filter((table) => stored.has(table.tableName))) {
      this.#compareColumns(stored.get(table.tableName), table);
      this.#compareConstraints(stored.get(table.tableName), table);
      this.#compareIndexes(stored.get(table.tableName), table);
    }
    for (const name of stored.keys()) {
      if (wantedTables.some((table) => table.tableName === name)) continue;
      this.#refuse(
        `The table ${name}`,
        `has no entity. Its rows are lost by DROP TABLE, and kept by a RENAME`,
      );
    }
  }

  get statements() {
    return [...this.#droppedIndexes, ...this.#newTables, ...this.#newColumns, ...this.#newIndexes];
  }

  #refuse(subject, fault) {
    if (fault) this.refusals.push(`${subject} ${fault}.`);
  }

  /** Each after those that it refers to, as PostgreSQL demands. */
  #createTables(tables) {
    const waiting = new Set(tables);
    const isReady = (table) =>
      table.foreignKeys.every(
        ({ referencedEntityMetadata: other }) => other === table || !waiting.has(other),
      );
    while (waiting.size > 0) {
      const next = [...waiting].find(isReady);
      if (!next) {
        const names = [...waiting].map((table) => table.tableName).join(', ');
        return this.#refuse(`The new tables ${names}`, 'refer to one another in a circle');
      }
      this.#createTable(next);
      waiting.delete(next);
    }
  }

  #createTable(table) {
    const { tableName } = table;
    this.#refuse(`The table ${tableName}`, nameFault(tableName));
    for (const column of storable(table))
      this.#refuse(`${tableName}.${column.databaseName}`, columnFault(column));
    for (const key of table.foreignKeys) this.#refuse(`The foreign key ${key.name}`, foreignKeyFault(key));
    for (const check of table.checks)
      this.#refuse(`The check ${check.name}`, 'is SQL that may differ by engine');
    this.#newTables.push(createTable(table));
    for (const index of table.indices.filter((index) => index.synchronize)) this.#createIndex(index);
  }

  #compareColumns(stored, table) {
    const { tableName } = table;
    const columns = storable(table);
    for (const column of columns.filter(({ databaseName }) => !stored.findColumnByName(databaseName))) {
      this.#addColumn(column);
    }
    for (const { databaseName } of table.connection.driver.findChangedColumns(stored.columns, columns)) {
      this.#refuse(`${tableName}.${databaseName}`, `has a changed type, default or constraint, ${REBUILD}`);
    }
    for (const { name } of stored.columns) {
      if (columns.some((column) => column.databaseName === name)) continue;
      const alter = `ALTER TABLE ${quoted(tableName)}`;
      const choice = `${alter} DROP COLUMN ${quoted(name)} loses its values, and RENAME COLUMN keeps them`;
      this.#refuse(`${tableName}.${name}`, `is not in the entity. ${choice}`);
    }
  }

  #addColumn(column) {
    const table = column.entityMetadata;
    const subject = `${table.tableName}.${column.databaseName}`;
    const key = table.foreignKeys.find(({ columns }) => columns.length === 1 && columns[0] === column);
    this.#refuse(subject, columnFault(column) ?? existingRowsFault(column, key));
    if (key) this.#refuse(`The foreign key ${key.name}`, foreignKeyFault(key));
    this.#newColumns.push(addColumn(column, key));
  }

  #compareConstraints(stored, table) {
    const comesWithColumn = ({ columnNames }) =>
      columnNames.length === 1 && !stored.findColumnByName(columnNames[0]);
    const altered = (key) =>
      stored.foreignKeys.some((old) => old.name === key.name && !isSameForeignKey(old, key));
    const keys = [
      ...without(table.foreignKeys, stored.foreignKeys).filter((key) => !comesWithColumn(key)),
      ...without(stored.foreignKeys, table.foreignKeys),
      ...table.foreignKeys.filter(altered),
    ];
    for (const { name, columnNames } of keys) {
      this.#refuse(`The foreign key ${name} on ${table.tableName}.${columnNames}`, `has changed, ${REBUILD}`);
    }
    for (const { columns } of without(table.uniques, stored.uniques)) {
      const subject = `${table.tableName}.${columns.map((column) => column.databaseName)}`;
      this.#refuse(subject, `has a new unique constraint, ${REBUILD}. Use @Index({ unique: true })`);
    }
  }

  #compareIndexes(stored, table) {
    const wanted = table.indices.filter((index) => index.synchronize);
    const leftAlone = table.indices.filter((index) => !index.synchronize);
    for (const old of without(stored.indices, leftAlone)) {
      if (!wanted.some((index) => isSameIndex(old, index))) this.#droppedIndexes.push(dropIndex(old));
    }
    for (const index of wanted) {
      if (stored.indices.some((old) => isSameIndex(old, index))) continue;
      this.#createIndex(index);
      if (index.isUnique) {
        this.warnings.push(
          `A database whose rows break the unique index ${index.name} will refuse to migrate.`,
        );
      }
    }
  }

  #createIndex(index) {
    this.#refuse(`The index ${index.name}`, indexFault(index));
    this.#newIndexes.push(createIndex(index));
  }
}

const storable = (table) => table.columns.filter((column) => !column.isVirtualProperty);

function existingRowsFault(column, foreignKey) {
  if (column.isPrimary) return `is a new primary key, ${REBUILD}`;
  if (foreignKey && (!column.isNullable || hasDefault(column))) {
    return 'is a new foreign key, and existing rows have nothing to refer to. Make it nullable, with no default';
  }
  if (!column.isNullable && !hasDefault(column)) {
    return 'has no value for existing rows. Give it a default, or make it nullable';
  }
}

function isSameIndex(stored, wanted) {
  const columnNames = wanted.columns.map((column) => column.databaseName);
  return (
    stored.name === wanted.name &&
    stored.isUnique === wanted.isUnique &&
    stored.where === (wanted.where ?? '') &&
    String(stored.columnNames) === String(columnNames)
  );
}

function isSameForeignKey(stored, wanted) {
  return (
    stored.referencedTableName === wanted.referencedTablePath &&
    String(stored.columnNames) === String(wanted.columnNames) &&
    stored.onDelete === wanted.onDelete &&
    stored.onUpdate === wanted.onUpdate
  );
}
