import { Migration } from './migration.js';

export class SignInDetails1797911188543 extends Migration {
  protected statements(): string[] {
    // SQLite cannot add a required column that has no default. The last refresh is all that is known of the past.
    return [
      `CREATE TABLE "old_sign_ins" AS SELECT * FROM "sign_ins"`,
      `DROP TABLE "sign_ins"`,
      `CREATE TABLE "sign_ins" (
        "id" text PRIMARY KEY NOT NULL,
        "userId" integer NOT NULL,
        "familyHash" text NOT NULL,
        "tokenHash" text NOT NULL,
        "rotatedAt" text NOT NULL,
        "expiresAt" text NOT NULL,
        "createdAt" text NOT NULL,
        "lastUsedAt" text NOT NULL,
        "userAgent" text,
        CONSTRAINT "sign_ins_user" FOREIGN KEY ("userId") REFERENCES "users" ("id") ON DELETE CASCADE
      )`,
      `INSERT INTO "sign_ins"
        SELECT "id", "userId", "familyHash", "tokenHash", "rotatedAt", "expiresAt", "rotatedAt", "rotatedAt", NULL
        FROM "old_sign_ins"`,
      `DROP TABLE "old_sign_ins"`,
      `CREATE UNIQUE INDEX "sign_ins_by_family" ON "sign_ins" ("familyHash")`,
      `CREATE INDEX "sign_ins_by_user" ON "sign_ins" ("userId", "createdAt", "id")`,
    ];
  }
}
