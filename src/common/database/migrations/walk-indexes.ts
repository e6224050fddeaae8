import { Migration } from './migration.js';

export class WalkIndexes1797912099172 extends Migration {
  protected statements(): string[] {
    return [
      `DROP INDEX "comments_by_todo"`,
      `CREATE INDEX "todos_by_id" ON "todos" ("listId", "id", "deletedAt")`,
      `CREATE INDEX "comments_in_order" ON "comments" ("todoId", "id")`,
    ];
  }
}
