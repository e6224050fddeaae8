import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { LRUCache } from 'lru-cache';
import { FEED_EPOCH, Installation } from '../../../common/database/installation.js';
import { Transactions } from '../../../common/database/transactions.js';
import { withChangeSource } from '../../../common/events/change-source.js';
import { DatabaseReplaced } from '../../../common/events/database-replaced.js';
import { Events } from '../../../common/events/events.js';
import { now } from '../../../common/time/instant.js';
import { serverTimeZone } from '../../../common/time/zone.js';
import { dayIn } from '../../../shared/calendar.js';
import { fillWithSamples } from '../scenario/demo.js';
import { ScenarioSeeder } from '../scenario/scenario-seeder.js';
import type { Scenario } from '../scenario/scenario.js';
import { type Snapshot, SnapshotsRepository } from './snapshots.repository.js';

/** Replaces the database with a scenario. It is seeded the first time, and copied from a snapshot after that. */
@Injectable()
export class ResetService {
  private readonly snapshots = new LRUCache<string, Snapshot>({ max: 8 });

  constructor(
    private readonly database: SnapshotsRepository,
    private readonly seeder: ScenarioSeeder,
    private readonly installation: Installation,
    private readonly transactions: Transactions,
    private readonly events: Events,
    private readonly modules: ModuleRef,
  ) {}

  /** All or nothing: a scenario that is refused leaves the database as it was. */
  async resetTo(scenario: Scenario): Promise<void> {
    const key = getSnapshotKey(scenario);
    if (scenario !== 'demo') await this.seeder.hashPasswords(scenario);
    const snapshot = await this.transactions.run(async () => {
      const credentials = await this.database.findCredentials();
      await this.database.clear();
      const known = this.snapshots.get(key);
      await (known ? this.database.restore(known) : this.seed(scenario));
      const seeded = known ?? (await this.database.take());
      await this.database.restoreCredentials(credentials);
      // Every cursor carries the epoch, so those from before get 410.
      await this.installation.set(FEED_EPOCH, randomBytes(6).toString('base64url'));
      return seeded;
    });
    this.snapshots.set(key, snapshot);
    await this.events.publish(new DatabaseReplaced());
  }

  private seed(scenario: Scenario): Promise<void> {
    if (scenario === 'demo') return fillWithSamples(this.modules);
    return withChangeSource('system', () => this.seeder.seed(scenario));
  }
}

/** Relative dates move on with the day, so a snapshot serves only until midnight in any of the users' zones. */
function getSnapshotKey(scenario: Scenario): string {
  const zones = scenario === 'demo' ? [] : (scenario.users ?? []).flatMap(({ timeZone }) => timeZone ?? []);
  return JSON.stringify([scenario, [serverTimeZone(), ...zones].map((zone) => dayIn(now(), zone))]);
}
