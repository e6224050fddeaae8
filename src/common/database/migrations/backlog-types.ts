import { Migration } from './migration.js';

export class BacklogTypes1798142400000 extends Migration {
  protected statements(): string[] {
    return [
      `ALTER TABLE "backlog" ADD COLUMN "type" text NOT NULL DEFAULT ''`,
      `UPDATE "backlog" SET "type" = CASE WHEN "listId" IS NULL THEN 'comment' ELSE 'todo' END`,
    ];
  }
}
