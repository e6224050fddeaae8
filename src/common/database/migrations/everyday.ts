import type { QueryRunner } from 'typeorm';
import { pushTo } from '../../text/grouping.js';
import { noonWithin } from '../../time/calendar.js';
import { Statement } from '../prepared/statement.js';
import { type Dialect, Migration } from './migration.js';

/** Also moves the sort key of each due day into that day, in zones where noon UTC is outside it. */
export class Everyday1797913000000 extends Migration {
  override async up(runner: QueryRunner): Promise<void> {
    await super.up(runner);
    const { manager } = runner;
    const zones = await manager.query<{ timeZone: string }[]>('SELECT DISTINCT "timeZone" FROM "todos"');
    const inZone = 'FROM "todos" WHERE "timeZone" = :timeZone AND LENGTH("due") = 10';
    const select = new Statement(manager, `SELECT "id", "due" ${inZone}`);
    const update = new Statement(
      manager,
      'UPDATE "todos" SET "dueAscending" = :key, "dueDescending" = :key WHERE "id" IN (:...ids)',
    );
    for (const { timeZone } of zones) {
      const byKey = new Map<number, number[]>();
      for (const { id, due } of await select.rows<{ id: number; due: string }>({ timeZone })) {
        const key = noonWithin(due, timeZone);
        if (key !== Date.parse(`${due}T12:00Z`)) pushTo(byKey, key, id);
      }
      for (const [key, ids] of byKey) await update.run({ key, ids });
    }
  }

  protected statements({ no }: Dialect): string[] {
    return [
      `"start" text`,
      `"skipMissed" boolean NOT NULL DEFAULT (${no})`,
      `"seriesDue" text`,
      `"closedBy" integer`,
      `"copiedBySeries" boolean NOT NULL DEFAULT (${no})`,
    ].map((column) => `ALTER TABLE "todos" ADD COLUMN ${column}`);
  }
}
