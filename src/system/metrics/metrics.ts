import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyAdapter } from '@nestjs/platform-fastify';
import type * as prometheus from 'prom-client';
import { Settings } from '../../common/config/settings.js';
import { ScheduledBackups } from '../../common/database/sqlite/scheduled-backups.js';
import { Transactions } from '../../common/database/transactions.js';
import { nowInMs } from '../../common/time/clock.js';
import { SECOND } from '../../common/time/instant.js';
import { OutboxService } from '../../notifications/outbox/outbox.service.js';
import { LiveService } from '../../sync/live/live.service.js';

/** promtool rejects a gauge whose name ends in `_total`. */
const MISNAMED = ['handles', 'requests', 'resources'].map((kind) => `nodejs_active_${kind}_total`);
const BUCKETS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30];

/** This process's Prometheus metrics. Nothing is collected without `--metrics-token`. */
@Injectable()
export class Metrics implements OnModuleInit {
  registry?: prometheus.Registry;

  constructor(
    private readonly settings: Settings,
    private readonly host: HttpAdapterHost<FastifyAdapter>,
    private readonly transactions: Transactions,
    private readonly live: LiveService,
    private readonly outbox: OutboxService,
    private readonly backups: ScheduledBackups,
  ) {}

  async onModuleInit(): Promise<void> {
    if (!this.settings.metricsToken) return;
    const library = await import('prom-client');
    const register = (this.registry = new library.Registry());
    library.collectDefaultMetrics({ register });
    for (const name of MISNAMED) register.removeSingleMetric(name);
    this.registerHistograms(library, register);
    this.registerGauges(library, register);
  }

  private registerHistograms({ Histogram }: typeof prometheus, registry: prometheus.Registry): void {
    const shared = { buckets: BUCKETS, registers: [registry] };
    const requests = new Histogram({
      name: 'tickbox_http_request_duration_seconds',
      help: 'Time to answer a request.',
      labelNames: ['method', 'route', 'status'],
      ...shared,
    });
    this.host.httpAdapter.getInstance().addHook('onResponse', ({ method, routeOptions }, reply, done) => {
      // Label by route pattern. The path would leak ids, and let a client create any number of labels.
      requests.observe(
        { method, route: routeOptions.url ?? 'unknown', status: reply.statusCode },
        reply.elapsedTime / SECOND,
      );
      done();
    });

    const waits = new Histogram({
      name: 'tickbox_write_lock_wait_seconds',
      help: 'Time that a write waited for its turn.',
      ...shared,
    });
    this.transactions.onWaited = (milliseconds) => waits.observe(milliseconds / SECOND);
  }

  private registerGauges({ Gauge }: typeof prometheus, registry: prometheus.Registry): void {
    const addGauge = (name: string, help: string, read: () => Promise<number>): void => {
      const made: prometheus.Gauge = new Gauge({
        name: `tickbox_${name}`,
        help,
        registers: [registry],
        // A gauge that fails reports NaN. The scrape must still work when the database or the disk is down.
        collect: async () => made.set(await read().catch(() => NaN)),
      });
    };
    addGauge('event_streams', 'Open event streams.', () => Promise.resolve(this.live.openStreams));
    addGauge(
      'outbox_backlog',
      'Deliveries that are still to be made.',
      async () => (await this.outbox.getBacklog()).count,
    );
    addGauge('outbox_oldest_age_seconds', 'Age of the oldest of those, or 0.', async () => {
      const { since } = await this.outbox.getBacklog();
      return since ? (nowInMs() - Date.parse(since)) / SECOND : 0;
    });
    addGauge(
      'last_backup_timestamp_seconds',
      'When the last good scheduled backup was finished, or 0.',
      async () => (await this.backups.getLastBackupTime()) / SECOND,
    );
  }
}
