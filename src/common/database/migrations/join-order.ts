import { Migration } from './migration.js';

export class JoinOrder1798148331921 extends Migration {
  protected statements(): string[] {
    return [`ALTER TABLE "members" ADD COLUMN "joinOrder" integer NOT NULL DEFAULT (0)`];
  }
}
