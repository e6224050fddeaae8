import { LRUCache } from 'lru-cache';
import type { Repository, SelectQueryBuilder } from 'typeorm';
import type { ColumnMetadata } from 'typeorm/metadata/ColumnMetadata.js';
import { type Parameters, Statements } from './statements.js';

const WHOLE_IN_JSON = ['text', 'integer', 'boolean', 'simple-json'];

export interface Selection {
  /** Conditions as TypeORM's query builder takes them, such as `todo.id = :id`. All must hold. */
  where: string[];
  orderBy?: Record<string, 'ASC' | 'DESC'>;
  limit?: number;
}

/**
 * The busy paths of a TypeORM repository, with the SQL built once for each shape of query instead of on
 * every call. Columns, defaults and conversions all come from the entity's metadata. Use the plain
 * Repository wherever speed is no concern.
 */
export class PreparedTable<Entity extends { id: number }> {
  readonly statements: Statements;
  private readonly name: string;
  private readonly sql = new LRUCache<string, string>({ max: 500 });
  private readonly selected: ColumnMetadata[];
  private readonly written: ColumnMetadata[];

  constructor(
    private readonly repository: Repository<Entity>,
    private readonly alias: string,
  ) {
    this.statements = new Statements(repository.manager);
    this.name = repository.metadata.tableName;
    this.selected = repository.metadata.columns.filter((column) => column.isSelect);
    this.written = repository.metadata.columns.filter((column) => !column.isGenerated);
  }

  async select({ where, orderBy = {}, limit }: Selection, parameters: Parameters): Promise<Entity[]> {
    const sql = this.once(`select ${where.join()} ${JSON.stringify(orderBy)}`, () => {
      const query = this.matching(where).orderBy(orderBy);
      for (const { propertyName } of this.selected)
        query.addSelect(`${this.alias}.${propertyName}`, propertyName);
      return query.getQuery();
    });
    const rows = await this.statements.rows<Record<string, unknown>>(
      limit === undefined ? sql : `${sql} LIMIT :limit`,
      { ...parameters, limit },
    );
    return rows.map((row) => this.hydrate(row));
  }

  /** The entities whose ids a subquery gives. Both arguments are plain SQL. */
  async selectAmong(ids: string, orderBy: string, parameters: Parameters): Promise<Entity[]> {
    const columns = this.once('columns', () => this.packedColumns());
    const sql = `SELECT ${columns} FROM "${this.name}" WHERE "id" IN (${ids}) ORDER BY ${orderBy}`;
    const rows = await this.statements.rows<{ packed?: string }>(sql, parameters);
    return rows.map(({ packed = '{}', ...rest }) =>
      this.hydrate(Object.assign(JSON.parse(packed) as Record<string, unknown>, rest)),
    );
  }

  async selectOne(where: string[], parameters: Parameters): Promise<Entity | undefined> {
    return (await this.select({ where }, parameters))[0];
  }

  /** Only these members, as the driver gives them, of the rows that match. */
  pick<Name extends keyof Entity & string>(
    names: Name[],
    where: string[],
    parameters: Parameters,
  ): Promise<Pick<Entity, Name>[]> {
    const sql = this.once(`pick ${names.join()} ${where.join()}`, () => {
      const query = this.matching(where);
      for (const name of names) query.addSelect(`${this.alias}.${name}`, name);
      return query.getQuery();
    });
    return this.statements.rows(sql, parameters);
  }

  /** One number, such as `COUNT(*)`, over the rows that match. */
  async aggregate(expression: string, where: string[], parameters: Parameters): Promise<number | null> {
    const sql = this.once(`${expression} ${where.join()}`, () =>
      this.matching(where).select(expression, 'value').getQuery(),
    );
    const [row] = await this.statements.rows<{ value: number | null }>(sql, parameters);
    return row?.value ?? null;
  }

  /** Absent members take their column's default. Gives the entity as it is stored. */
  async insert(values: Partial<Entity>): Promise<Entity> {
    const row: Record<string, unknown> = {};
    for (const column of this.written) row[column.propertyName] = this.valueOrDefault(values, column);
    const sql = this.once('insert', () => {
      const names = this.written.map(({ databaseName }) => `"${databaseName}"`);
      const placeholders = this.written.map(({ propertyName }) => `:${propertyName}`);
      return `INSERT INTO "${this.name}" (${names.join()}) VALUES (${placeholders.join()})`;
    });
    return this.hydrate({ ...row, id: await this.statements.insert(sql, row) });
  }

  /** Sets aside ids for rows that must refer to each other before they are stored. Gives the first. */
  async reserveIds(count: number): Promise<number> {
    const last = await this.statements.lastId(this.name);
    if (count > 0) await this.statements.setLastId(this.name, last + count);
    return last + 1;
  }

  /** Inserts rows whose ids have been reserved. */
  insertAll(rows: Partial<Entity>[]): Promise<void> {
    const { columns } = this.repository.metadata;
    return this.statements.insertRows(
      this.name,
      columns.map(({ databaseName }) => databaseName),
      rows.map((row) => columns.map((column) => this.valueOrDefault(row, column))),
    );
  }

  /** Writes only the columns that differ, so that the indexes on the others are left alone. */
  async update(before: Partial<Entity> & { id: number }, after: Partial<Entity>): Promise<void> {
    const { assignments, parameters } = this.assign(after, before);
    if (assignments.length === 0) return;
    await this.statements.run(`UPDATE "${this.name}" SET ${assignments.join()} WHERE "id" = :id`, {
      ...parameters,
      id: before.id,
    });
  }

  /** Gives any number of rows the same values. `computed` holds further assignments, in SQL. */
  async updateAll(ids: number[], values: Partial<Entity>, ...computed: string[]): Promise<void> {
    const { assignments, parameters } = this.assign(values, {});
    await this.statements.run(
      `UPDATE "${this.name}" SET ${[...assignments, ...computed].join()} WHERE "id" IN (:...ids)`,
      { ...parameters, ids },
    );
  }

  private assign(
    after: Partial<Entity>,
    before: Partial<Entity>,
  ): { assignments: string[]; parameters: Parameters } {
    const parameters: Record<string, unknown> = {};
    const assignments: string[] = [];
    for (const column of this.written) {
      const name = column.propertyName as keyof Entity & string;
      if (after[name] === undefined || after[name] === before[name]) continue;
      assignments.push(`"${column.databaseName}" = :${name}`);
      parameters[name] = this.toColumn(after[name], column);
    }
    return { assignments, parameters };
  }

  /**
   * sqlite3 takes a microsecond to hand over each cell, and JSON.parse a tenth of that. Fractions stay
   * cells of their own, since SQLite may round them in JSON.
   */
  private packedColumns(): string {
    const packed = this.selected.filter(
      ({ type }) => !this.statements.postgres && (WHOLE_IN_JSON as unknown[]).includes(type),
    );
    const pairs = packed.map(({ propertyName, databaseName }) => `'${propertyName}', "${databaseName}"`);
    const cells = this.selected
      .filter((column) => !packed.includes(column))
      .map(({ propertyName, databaseName }) => `"${databaseName}" AS "${propertyName}"`);
    return [...(pairs.length > 0 ? [`json_object(${pairs.join()}) AS "packed"`] : []), ...cells].join();
  }

  private matching(where: string[]): SelectQueryBuilder<Entity> {
    const query = this.repository.createQueryBuilder(this.alias).select([]);
    for (const condition of where) query.andWhere(`(${condition})`);
    return query;
  }

  private once(key: string, build: () => string): string {
    let sql = this.sql.get(key);
    if (sql === undefined) this.sql.set(key, (sql = build()));
    return sql;
  }

  private valueOrDefault(values: Partial<Entity>, column: ColumnMetadata): unknown {
    const value = values[column.propertyName as keyof Entity];
    return value === undefined ? (column.default ?? null) : this.toColumn(value, column);
  }

  private toColumn(value: unknown, column: ColumnMetadata): unknown {
    return this.repository.manager.connection.driver.preparePersistentValue(value, column);
  }

  /** An entity from a row that has its columns. */
  hydrate(row: Record<string, unknown>): Entity {
    const { driver } = this.repository.manager.connection;
    const entity = this.repository.metadata.create() as Record<string, unknown>;
    for (const column of this.selected) {
      entity[column.propertyName] = driver.prepareHydratedValue(row[column.propertyName], column);
    }
    return entity as Entity;
  }
}
