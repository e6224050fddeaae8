import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import type { EntityMetadata, ObjectLiteral, Repository, SelectQueryBuilder } from 'typeorm';
import { insertInto } from './bulk-rows.js';
import { type ByteLimits, type Row, RowShape } from './row-shape.js';
import { type Bindings, isPostgres, Statement } from './statement.js';

/** Names one text of SQL. Whatever makes the text differ must be in its name. */
type Name = string;
type Table = Pick<Repository<ObjectLiteral>, 'manager' | 'metadata'>;
type Build<Entity extends ObjectLiteral> = () => SelectQueryBuilder<Entity>;

/**
 * Runs a repository's query with its SQL built on first use, and kept. TypeORM builds it anew for each call,
 * which is most of the cost of a small one. This is for the few paths where `npm run bench -- prepared` shows
 * a gain of 15% or more. Write any other with the plain Repository.
 */
@Injectable()
export class PreparedSql {
  private readonly statements = new LRUCache<Name, Statement>({ max: 500 });
  private readonly shapes = new Map<EntityMetadata, RowShape>();

  /** The builder's `getMany`, for one that selects nothing yet. What it does select is added to each entity. */
  async getMany<Entity extends ObjectLiteral>(
    repository: Repository<Entity>,
    name: Name,
    build: Build<Entity>,
    parameters: Bindings,
    caps?: ByteLimits,
  ): Promise<Entity[]> {
    const shape = this.getRowShape(repository);
    const statement = this.getStatement(repository, name, () => {
      const query = build();
      for (const [sql, alias] of shape.selections(query.alias, caps)) query.addSelect(sql, alias);
      return query.getQuery();
    });
    return (await statement.rows<Row>(parameters)).map((row) => shape.toEntity(row) as Entity);
  }

  /** The builder's `getRawMany`. */
  getRawMany<Raw>(
    repository: Table,
    name: Name,
    build: Build<ObjectLiteral>,
    parameters: Bindings,
  ): Promise<Raw[]> {
    return this.getStatement(repository, name, () => build().getQuery()).rows(parameters);
  }

  /** Returns the entity as it is stored. */
  async insert<Entity extends { id: number }>(
    repository: Repository<Entity>,
    values: Partial<Entity>,
  ): Promise<Entity> {
    const shape = this.getRowShape(repository);
    const postgres = isPostgres(repository.manager);
    const statement = this.getStatement(repository, `insert ${shape.table}`, () => {
      const columns = shape.written.map(({ databaseName }) => databaseName);
      const placeholders = shape.written.map(({ propertyName }) => `:${propertyName}`);
      return `${insertInto(shape.table, columns)} VALUES (${placeholders.join()})${postgres ? ' RETURNING "id"' : ''}`;
    });
    const row = shape.toRow(values);
    const result = await statement.run(row);
    const id = (postgres ? (result.records[0] as Row).id : result.raw) as number;
    return shape.toInsertedEntity(id, row) as Entity;
  }

  /** Writes only the columns that differ, so that the indexes on the others are left alone. */
  async update<Entity extends { id: number }>(
    repository: Repository<Entity>,
    before: Entity,
    after: Partial<Entity>,
  ): Promise<void> {
    const shape = this.getRowShape(repository);
    const differs = (name: keyof Entity): boolean =>
      after[name] !== undefined && after[name] !== before[name];
    const changed = shape.written.filter(({ propertyName }) => differs(propertyName as keyof Entity));
    if (changed.length === 0) return;
    const assignments = changed.map(
      ({ databaseName, propertyName }) => `"${databaseName}" = :${propertyName}`,
    );
    const sql = `UPDATE "${shape.table}" SET ${assignments.join()} WHERE "id" = :id`;
    const cells = Object.fromEntries(
      changed.map((column) => [column.propertyName, shape.cell(after, column)]),
    );
    await this.getStatement(repository, sql, () => sql).run({ ...cells, id: before.id });
  }

  private getStatement({ manager }: Table, name: Name, sql: () => string): Statement {
    let statement = this.statements.get(name);
    if (!statement) this.statements.set(name, (statement = new Statement(manager, sql())));
    return statement;
  }

  private getRowShape({ metadata }: Table): RowShape {
    let shape = this.shapes.get(metadata);
    if (!shape) this.shapes.set(metadata, (shape = new RowShape(metadata)));
    return shape;
  }
}
