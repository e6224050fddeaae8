import { Migration } from './migration.js';

export class ListAndCommentVersions1797911187391 extends Migration {
  protected statements(): string[] {
    return [
      `ALTER TABLE "lists" ADD COLUMN "version" integer NOT NULL DEFAULT (1)`,
      `ALTER TABLE "comments" ADD COLUMN "version" integer NOT NULL DEFAULT (1)`,
    ];
  }
}
