import { type Dialect, Migration } from './migration.js';

export class InvitationLinks1798149405456 extends Migration {
  protected statements({ no }: Dialect): string[] {
    return [
      `ALTER TABLE "invitations" ADD COLUMN "tokenHash" text`,
      `ALTER TABLE "invitations" ADD COLUMN "senderId" integer
        /* TypeORM finds the name in this form alone: CONSTRAINT "invitations_sender" FOREIGN KEY ("senderId") REFERENCES "users" ("id") ON DELETE SET NULL */
        CONSTRAINT "invitations_sender" REFERENCES "users" ("id") ON DELETE SET NULL`,
      `ALTER TABLE "invitations" ADD COLUMN "byApiKey" boolean NOT NULL DEFAULT (${no})`,
      `CREATE INDEX "invitations_by_sender" ON "invitations" ("senderId")`,
      `CREATE UNIQUE INDEX "invitations_by_token" ON "invitations" ("tokenHash")`,
    ];
  }
}
