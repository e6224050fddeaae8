import type { EntityMetadata } from 'typeorm';
import { isPostgres } from './statement.js';

export type Row = Record<string, unknown>;
/** Fields that are read as null when they are larger than this many bytes. */
export type ByteLimits = Partial<Record<string, number>>;
type Column = EntityMetadata['columns'][number];

/** SQLite may round a fraction in JSON, but none of these. */
const WHOLE_IN_JSON: unknown[] = ['text', 'integer', 'boolean', 'simple-json'];
const PLAIN: unknown[] = ['text', 'integer', 'double precision'];

/** How an entity becomes a row, and back. Columns, defaults and conversions all come from TypeORM's metadata. */
export class RowShape {
  readonly table: string;
  /** All but a generated key. */
  readonly written: Column[];
  private readonly selected: Column[];
  private readonly converted: Column[];
  private readonly packs: boolean;

  constructor(private readonly metadata: EntityMetadata) {
    this.table = metadata.tableName;
    this.written = metadata.columns.filter((column) => !column.isGenerated);
    this.selected = metadata.columns.filter((column) => column.isSelect);
    this.converted = this.selected.filter(({ type, transformer }) => transformer ?? !PLAIN.includes(type));
    this.packs = !isPostgres(metadata.connection.manager);
  }

  /**
   * What to select, for `toEntity`. On SQLite most columns travel as one JSON text, since sqlite3 takes a
   * microsecond to hand over each cell, and JSON.parse a tenth of that.
   */
  selections(alias: string, caps: ByteLimits = {}): [sql: string, name: string][] {
    const sqlOf = ({ databaseName, propertyName }: Column): string => {
      const sql = `"${alias}"."${databaseName}"`;
      const cap = caps[propertyName];
      return cap ? `CASE WHEN octet_length(${sql}) <= ${cap} THEN ${sql} END` : sql;
    };
    const isPacked = (column: Column): boolean => this.packs && WHOLE_IN_JSON.includes(column.type);
    const cells = this.selected
      .filter((column) => !isPacked(column))
      .map((column): [string, string] => [sqlOf(column), column.propertyName]);
    if (!this.packs) return cells;
    // A null holds the place of each cell, so that no member is added to the parsed object.
    const pairs = this.selected.map(
      (column) => `'${column.propertyName}', ${isPacked(column) ? sqlOf(column) : 'NULL'}`,
    );
    return [[`json_object(${pairs.join()})`, 'packed'], ...cells];
  }

  toEntity(row: Row): Row {
    if (typeof row.packed !== 'string') return this.hydrate(row);
    const unpacked = JSON.parse(row.packed) as Row;
    for (const name in row) if (name !== 'packed') unpacked[name] = row[name];
    return this.hydrate(unpacked);
  }

  /** An absent member takes its column's default. */
  toRow(entity: Row): Row {
    return Object.fromEntries(this.written.map((column) => [column.propertyName, this.cell(entity, column)]));
  }

  /** The entity as a select would give it, from the row that was inserted. */
  toInsertedEntity(id: number, row: Row): Row {
    const stored: Row = { ...row, id };
    return this.hydrate(
      Object.fromEntries(this.selected.map(({ propertyName: name }) => [name, stored[name]])),
    );
  }

  cell(entity: Row, column: Column): unknown {
    const value = entity[column.propertyName];
    if (value === undefined) return column.default ?? null;
    return this.metadata.connection.driver.preparePersistentValue(value, column);
  }

  private hydrate(row: Row): Row {
    const { driver } = this.metadata.connection;
    for (const column of this.converted) {
      row[column.propertyName] = driver.prepareHydratedValue(row[column.propertyName], column);
    }
    return row;
  }
}
