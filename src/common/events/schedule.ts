import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { defaultClock, getClock, withClock } from '../time/clock.js';
import { withChangeSource } from './change-source.js';

interface ScheduledJob {
  name: string;
  interval: number;
  run: () => Promise<unknown>;
}

/** Recurring work. It runs only while the app listens, so that a one-off command starts none. */
@Injectable()
export class Schedule implements OnModuleDestroy {
  private readonly logger = new Logger(Schedule.name);
  private readonly jobs: ScheduledJob[] = [];
  private readonly timers: NodeJS.Timeout[] = [];
  private readonly running = new Map<ScheduledJob, Promise<unknown>>();

  constructor(host: HttpAdapterHost) {
    host.listen$.subscribe(() => {
      for (const job of this.jobs) {
        void this.start(job);
        this.timers.push(setInterval(() => void this.start(job), job.interval).unref());
      }
    });
  }

  every(interval: number, name: string, run: () => Promise<unknown>): void {
    const clock = getClock();
    // A timer would otherwise have the clock of whoever called `listen`.
    const runWithClock = (): Promise<unknown> => (clock === defaultClock ? run() : withClock(clock, run));
    this.jobs.push({ name, interval, run: runWithClock });
  }

  /** Runs every job once, now. */
  async runAll(): Promise<void> {
    await Promise.all(this.running.values());
    for (const job of this.jobs) await this.start(job);
  }

  async onModuleDestroy(): Promise<void> {
    this.timers.forEach(clearInterval);
    await Promise.all(this.running.values());
  }

  private async start(job: ScheduledJob): Promise<void> {
    if (this.running.has(job)) return;
    const run = withChangeSource('system', job.run).catch((error: unknown) =>
      this.logger.error(`Could not ${job.name}`, error),
    );
    this.running.set(job, run);
    await run;
    this.running.delete(job);
  }
}
