import { Migration } from './migration.js';

export class Identities1798006888774 extends Migration {
  protected statements(): string[] {
    return [
      `CREATE TABLE "identities" (
        "issuer" text NOT NULL,
        "subject" text NOT NULL,
        "userId" integer NOT NULL,
        CONSTRAINT "identities_user" FOREIGN KEY ("userId") REFERENCES "users" ("id") ON DELETE CASCADE,
        PRIMARY KEY ("issuer", "subject")
      )`,
      `CREATE INDEX "identities_by_user" ON "identities" ("userId")`,
    ];
  }
}
