import { Migration } from './migration.js';

export class ImportKeys1797811200003 extends Migration {
  protected statements(): string[] {
    return ['ALTER TABLE "todos" ADD COLUMN "importKey" text'];
  }
}
