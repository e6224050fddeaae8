import { LRUCache } from 'lru-cache';
import type { EntityManager, QueryResult } from 'typeorm';

export type Parameters = Readonly<Record<string, unknown>>;

interface Statement {
  sql: string;
  names: string[];
}

/**
 * Runs SQL with `:name` and `IN (:...names)` parameters, translating each text once. Unlike TypeORM's own
 * translation it binds numbers and lists instead of writing them into the SQL, so the driver can keep the
 * statement prepared and a list may be of any length.
 */
export class Statements {
  private readonly cache = new LRUCache<string, Statement>({ max: 500 });

  constructor(private readonly manager: EntityManager) {}

  async rows<Row>(sql: string, parameters: Parameters = {}): Promise<Row[]> {
    return (await this.run(sql, parameters)).records as Row[];
  }

  async run(text: string, parameters: Parameters = {}): Promise<QueryResult> {
    const { sql, names } = this.cache.get(text) ?? this.translate(text);
    return this.execute(
      sql,
      names.map((name) => this.bind(name, parameters[name])),
    );
  }

  /** For SQL that already has the driver's own placeholders. */
  async execute(sql: string, values: unknown[]): Promise<QueryResult> {
    const transaction = this.manager.queryRunner;
    const runner = transaction ?? this.manager.connection.createQueryRunner();
    try {
      return await runner.query(sql, values, true);
    } finally {
      if (!transaction) await runner.release();
    }
  }

  private translate(text: string): Statement {
    const names: string[] = [];
    const sql = text.replace(/IN \(:\.\.\.(\w+)\)|:(\w+)/g, (_, list?: string, single?: string) => {
      names.push(list ?? single ?? '');
      return list ? 'IN (SELECT value FROM json_each(?))' : '?';
    });
    this.cache.set(text, { sql, names });
    return { sql, names };
  }

  private bind(name: string, value: unknown): unknown {
    if (value === undefined) throw new Error(`The parameter :${name} is undefined.`);
    if (typeof value === 'boolean') return Number(value);
    return Array.isArray(value) ? JSON.stringify(value) : value;
  }
}
