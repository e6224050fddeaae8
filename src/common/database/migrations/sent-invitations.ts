import { DAY, fromNow } from '../../time/instant.js';
import { type Dialect, Migration } from './migration.js';

export class SentInvitations1797911187980 extends Migration {
  protected statements({ id, postgres }: Dialect): string[] {
    const expiresAt = fromNow(14 * DAY);
    // A new table starts its ids afresh, and would give out those of answered invitations again.
    const keepLastId = postgres
      ? `SELECT setval(pg_get_serial_sequence('new_invitations', 'id'), nextval(pg_get_serial_sequence('invitations', 'id')), false)`
      : `INSERT INTO "sqlite_sequence" SELECT 'new_invitations', "seq" FROM "sqlite_sequence" WHERE "name" = 'invitations'`;
    // TypeORM knows a generated column by its sequence's name.
    const keepNames = [
      `ALTER SEQUENCE "new_invitations_id_seq" RENAME TO "invitations_id_seq"`,
      `ALTER INDEX "new_invitations_pkey" RENAME TO "invitations_pkey"`,
    ];
    return [
      `CREATE TABLE "new_invitations" (
        "id" ${id},
        "userId" integer,
        "listId" integer NOT NULL,
        "role" text NOT NULL,
        "email" text NOT NULL,
        "expiresAt" text NOT NULL,
        CONSTRAINT "invitations_user" FOREIGN KEY ("userId") REFERENCES "users" ("id") ON DELETE SET NULL,
        CONSTRAINT "invitations_list" FOREIGN KEY ("listId") REFERENCES "lists" ("id") ON DELETE CASCADE
      )`,
      keepLastId,
      `INSERT INTO "new_invitations" ("id", "userId", "listId", "role", "email", "expiresAt")
        SELECT "invitations"."id", "userId", "listId", "invitations"."role", COALESCE("email", ''), '${expiresAt}'
        FROM "invitations" JOIN "users" ON "users"."id" = "userId"`,
      `DROP TABLE "invitations"`,
      `ALTER TABLE "new_invitations" RENAME TO "invitations"`,
      ...(postgres ? keepNames : []),
      `CREATE UNIQUE INDEX "invitations_by_user" ON "invitations" ("userId", "listId")`,
      `CREATE INDEX "invitations_by_list" ON "invitations" ("listId", "email")`,
      `CREATE INDEX "invitations_by_expiry" ON "invitations" ("expiresAt")`,
    ];
  }
}
