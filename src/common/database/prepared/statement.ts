import type { EntityManager, QueryResult } from 'typeorm';

export type Bindings = Readonly<Record<string, unknown>>;

const PARAMETER = /IN \(:\.\.\.(?<list>\w+)\)|:(?<single>\w+)/g;

export function isPostgres({ connection }: EntityManager): boolean {
  return connection.options.type === 'postgres';
}

/** For PostgreSQL, which takes several statements at once only with no parameters. Each value is an id, or several. */
export function inlineIds(sql: string, ids: Record<string, number | number[]>): string {
  return sql.replace(PARAMETER, (text, list: string | undefined, single: string) => {
    const value = ids[list ?? single];
    if (value === undefined) return text;
    if (![value].flat().every(Number.isSafeInteger)) throw new Error('An id is not a whole number.');
    const literal = Array.isArray(value) ? `'{${value.join()}}'` : String(value);
    return list ? `= ANY(${literal})` : literal;
  });
}

/** Runs SQL that TypeORM's query builder cannot write, such as a choice of index. Parameters are written as in a builder. */
export function queryRows<Row>(
  { manager }: { manager: EntityManager },
  sql: string,
  parameters: Bindings,
): Promise<Row[]> {
  return new Statement(manager, sql).rows(parameters);
}

/**
 * SQL with `:name` and `IN (:...names)` parameters, translated once for the engine. TypeORM's own translation
 * writes numbers and lists into the text, so that a driver could not keep it prepared.
 */
export class Statement {
  private readonly postgres: boolean;
  private readonly names: string[] = [];
  private readonly sql: string;

  constructor(
    private readonly manager: EntityManager,
    text: string,
  ) {
    this.postgres = isPostgres(manager);
    this.sql = text.replace(PARAMETER, (_, list: string | undefined, single: string) =>
      list ? this.listPlaceholder(list) : this.placeholder(single),
    );
  }

  async rows<Row>(parameters: Bindings = {}): Promise<Row[]> {
    return (await this.run(parameters)).records as Row[];
  }

  async run(parameters: Bindings = {}): Promise<QueryResult> {
    const values = this.names.map((name) => this.bind(name, parameters[name]));
    const transaction = this.manager.queryRunner;
    const runner = transaction ?? this.manager.connection.createQueryRunner();
    try {
      return await runner.query(this.sql, values, true);
    } finally {
      if (!transaction) await runner.release();
    }
  }

  private placeholder(name: string): string {
    const position = this.names.push(name);
    return this.postgres ? `$${position}` : '?';
  }

  private listPlaceholder(name: string): string {
    const list = this.placeholder(name);
    return this.postgres ? `= ANY(${list})` : `IN (SELECT value FROM json_each(${list}))`;
  }

  private bind(name: string, value: unknown): unknown {
    if (value === undefined) throw new Error(`The parameter :${name} is undefined.`);
    if (this.postgres) return value;
    if (typeof value === 'boolean') return Number(value);
    return Array.isArray(value) ? JSON.stringify(value) : value;
  }
}
