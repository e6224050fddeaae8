import { type Dialect, Migration } from './migration.js';

export class AccountStanding1798148063435 extends Migration {
  protected statements({ no }: Dialect): string[] {
    return [
      `ALTER TABLE "users" ADD COLUMN "emailConfirmed" boolean NOT NULL DEFAULT (${no})`,
      `ALTER TABLE "users" ADD COLUMN "legacyEmail" boolean NOT NULL DEFAULT (${no})`,
      `ALTER TABLE "users" ADD COLUMN "formerEmail" text`,
      `ALTER TABLE "users" ADD COLUMN "disabled" boolean NOT NULL DEFAULT (${no})`,
      `UPDATE "users" SET "legacyEmail" = true WHERE "email" IS NOT NULL`,
      // An e-mail channel was confirmed by a link to the account's present address.
      `UPDATE "users" SET "emailConfirmed" = true
        WHERE "id" IN (SELECT "userId" FROM "channels" WHERE "type" = 'email' AND "confirmed" = true)`,
    ];
  }
}
