import { Migration } from './migration.js';

export class CaldavMoves1798148765488 extends Migration {
  protected statements(): string[] {
    return [
      `ALTER TABLE "dav_objects" ADD COLUMN "fingerprint" text`,
      `ALTER TABLE "dav_objects" ADD COLUMN "deletedVersion" integer`,
      `ALTER TABLE "dav_objects" ADD COLUMN "clientRule" text`,
      `CREATE INDEX "dav_objects_by_fingerprint" ON "dav_objects" ("fingerprint")`,
    ];
  }
}
