import { type Dialect, Migration } from './migration.js';

export class Accounts1797811200000 extends Migration {
  protected statements({ id, no }: Dialect): string[] {
    return [
      `CREATE TABLE "installation" ("name" text PRIMARY KEY NOT NULL, "value" text NOT NULL)`,
      `CREATE TABLE "users" (
        "id" ${id},
        "local" boolean NOT NULL DEFAULT (${no}),
        "email" text,
        "passwordHash" text,
        "name" text NOT NULL,
        "role" text NOT NULL DEFAULT ('user'),
        "timeZone" text NOT NULL,
        "createdAt" text NOT NULL
      )`,
      `CREATE UNIQUE INDEX "users_email" ON "users" ("email")`,
      `CREATE INDEX "users_local" ON "users" ("local")`,
      `CREATE TABLE "sign_ins" (
        "id" text PRIMARY KEY NOT NULL,
        "userId" integer NOT NULL,
        "familyHash" text NOT NULL,
        "tokenHash" text NOT NULL,
        "rotatedAt" text NOT NULL,
        "expiresAt" text NOT NULL,
        CONSTRAINT "sign_ins_user" FOREIGN KEY ("userId") REFERENCES "users" ("id") ON DELETE CASCADE
      )`,
      `CREATE UNIQUE INDEX "sign_ins_by_family" ON "sign_ins" ("familyHash")`,
      `CREATE INDEX "sign_ins_by_user" ON "sign_ins" ("userId")`,
      `CREATE TABLE "sign_in_failures" (
        "source" text PRIMARY KEY NOT NULL,
        "count" integer NOT NULL,
        "expiresAt" text NOT NULL
      )`,
      `CREATE TABLE "api_keys" (
        "id" ${id},
        "userId" integer NOT NULL,
        "name" text NOT NULL,
        "scope" text NOT NULL,
        "keyHash" text NOT NULL,
        "createdAt" text NOT NULL,
        "expiresAt" text,
        "lastUsedAt" text,
        CONSTRAINT "api_keys_user" FOREIGN KEY ("userId") REFERENCES "users" ("id") ON DELETE CASCADE
      )`,
      `CREATE UNIQUE INDEX "api_keys_by_hash" ON "api_keys" ("keyHash")`,
      `CREATE INDEX "api_keys_by_user" ON "api_keys" ("userId")`,
    ];
  }
}
