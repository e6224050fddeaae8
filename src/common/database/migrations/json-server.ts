import { type Dialect, Migration } from './migration.js';

export class JsonServer1797897600000 extends Migration {
  protected statements({ id, no }: Dialect): string[] {
    return [
      `ALTER TABLE "todos" ADD COLUMN "extra" text NOT NULL DEFAULT ('{}')`,
      `CREATE TABLE "records" (
        "id" ${id},
        "userId" integer NOT NULL,
        "collection" text NOT NULL,
        "alias" text,
        "aliasIsText" boolean NOT NULL,
        "rank" double precision,
        "todoId" integer,
        "content" text,
        "adopted" boolean NOT NULL DEFAULT (${no}),
        CONSTRAINT "records_user" FOREIGN KEY ("userId") REFERENCES "users" ("id") ON DELETE CASCADE,
        CONSTRAINT "records_todo" FOREIGN KEY ("todoId") REFERENCES "todos" ("id") ON DELETE CASCADE
      )`,
      `CREATE UNIQUE INDEX "records_by_alias" ON "records" ("userId", "collection", "alias")`,
      `CREATE INDEX "records_by_id" ON "records" ("userId", "collection", "adopted", "id")`,
      `CREATE INDEX "records_by_rank" ON "records" ("userId", "collection", "rank")`,
      `CREATE UNIQUE INDEX "records_by_todo" ON "records" ("todoId", "userId")`,
      `CREATE TABLE "seeds" (
        "userId" integer PRIMARY KEY NOT NULL,
        "collections" text NOT NULL,
        "digests" text NOT NULL,
        CONSTRAINT "seeds_user" FOREIGN KEY ("userId") REFERENCES "users" ("id") ON DELETE CASCADE
      )`,
    ];
  }
}
