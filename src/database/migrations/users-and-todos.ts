import { type Dialect, Migration } from './migration.js';

export class UsersAndTodos1797811200000 extends Migration {
  protected statements({ id, no }: Dialect): string[] {
    return [
      `CREATE TABLE "users" (
        "id" ${id},
        "local" boolean NOT NULL DEFAULT (${no}),
        "email" text,
        "name" text NOT NULL,
        "role" text NOT NULL DEFAULT ('user'),
        "timeZone" text NOT NULL,
        "createdAt" text NOT NULL
      )`,
      `CREATE UNIQUE INDEX "users_email" ON "users" ("email")`,
      `CREATE INDEX "users_local" ON "users" ("local")`,
      `CREATE TABLE "todos" (
        "id" ${id},
        "ownerId" integer NOT NULL,
        "title" text NOT NULL,
        "completed" boolean NOT NULL DEFAULT (${no}),
        "order" double precision NOT NULL,
        "notes" text NOT NULL DEFAULT (''),
        "priority" integer NOT NULL DEFAULT (0),
        "version" integer NOT NULL DEFAULT (1),
        "createdAt" text NOT NULL,
        "updatedAt" text NOT NULL,
        "completedAt" text,
        "deletedAt" text,
        CONSTRAINT "todos_owner" FOREIGN KEY ("ownerId") REFERENCES "users" ("id") ON DELETE CASCADE
      )`,
      `CREATE INDEX "todos_by_order" ON "todos" ("ownerId", "deletedAt", "order", "id")`,
    ];
  }
}
