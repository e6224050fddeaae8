import { type Dialect, Migration } from './migration.js';

export class Sync1797811200002 extends Migration {
  protected statements({ bigId }: Dialect): string[] {
    return [
      `CREATE TABLE "changes" (
        "id" ${bigId},
        "userId" integer NOT NULL,
        "type" text NOT NULL,
        "subjectId" integer NOT NULL,
        "at" text NOT NULL
      )`,
      `CREATE INDEX "changes_by_user" ON "changes" ("userId", "id")`,
      `CREATE TABLE "answers" (
        "userId" integer NOT NULL,
        "key" text NOT NULL,
        "fingerprint" text NOT NULL,
        "createdAt" text NOT NULL,
        "response" text NOT NULL,
        CONSTRAINT "answers_user" FOREIGN KEY ("userId") REFERENCES "users" ("id") ON DELETE CASCADE,
        PRIMARY KEY ("userId", "key")
      )`,
    ];
  }
}
