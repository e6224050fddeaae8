import { type Dialect, Migration } from './migration.js';

export class SideBySide1797897700000 extends Migration {
  protected statements({ id }: Dialect): string[] {
    return [
      `CREATE TABLE "floors" ("userId" integer PRIMARY KEY NOT NULL, "entry" bigint NOT NULL)`,
      `CREATE TABLE "backlog" ("id" ${id}, "userId" integer NOT NULL, "listId" integer, "after" integer NOT NULL)`,
      `CREATE INDEX "backlog_by_list" ON "backlog" ("listId")`,
      `CREATE INDEX "todos_by_next" ON "todos" ("nextId")`,
      // Emptying the trash used to leave these.
      ...['parentId', 'nextId'].map(
        (column) => `UPDATE "todos" SET "${column}" = NULL WHERE "${column}" IS NOT NULL
          AND NOT EXISTS (SELECT 1 FROM "todos" other WHERE other."id" = "todos"."${column}")`,
      ),
    ];
  }
}
