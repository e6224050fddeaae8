import { type Dialect, Migration } from './migration.js';

export class AnswerTallies1797911189119 extends Migration {
  protected statements({ postgres }: Dialect): string[] {
    const bytes = postgres ? 'octet_length("response")' : 'length(CAST("response" AS blob))';
    return [
      `CREATE TABLE "answer_tallies" (
        "userId" integer NOT NULL,
        "hour" text NOT NULL,
        "count" integer NOT NULL,
        "bytes" double precision NOT NULL,
        "lastAt" text NOT NULL,
        CONSTRAINT "answer_tallies_user" FOREIGN KEY ("userId") REFERENCES "users" ("id") ON DELETE CASCADE,
        PRIMARY KEY ("userId", "hour")
      )`,
      `INSERT INTO "answer_tallies"
        SELECT "userId", substr("createdAt", 1, 13), COUNT(*), SUM(${bytes}), MAX("createdAt")
        FROM "answers" GROUP BY 1, 2`,
    ];
  }
}
