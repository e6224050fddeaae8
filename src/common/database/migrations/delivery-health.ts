import { Migration } from './migration.js';

export class DeliveryHealth1798148255571 extends Migration {
  protected statements(): string[] {
    return [
      `ALTER TABLE "channels" ADD COLUMN "lastSuccessAt" text`,
      `ALTER TABLE "channels" ADD COLUMN "lastFailureAt" text`,
      `ALTER TABLE "channels" ADD COLUMN "lastError" text`,
      `ALTER TABLE "webhooks" ADD COLUMN "lastSuccessAt" text`,
      `ALTER TABLE "webhooks" ADD COLUMN "lastFailureAt" text`,
      `ALTER TABLE "webhooks" ADD COLUMN "lastError" text`,
      `DROP INDEX "deliveries_by_next"`,
      `CREATE INDEX "deliveries_by_status" ON "deliveries" ("status", "lane", "nextAt")`,
    ];
  }
}
