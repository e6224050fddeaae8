import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { withChangeSource } from './change-source.js';

interface Chore {
  name: string;
  interval: number;
  run: () => Promise<unknown>;
}

/** Recurring work. It runs only while the app listens, so that a one-off command starts none. */
@Injectable()
export class Schedule implements OnModuleDestroy {
  private readonly logger = new Logger(Schedule.name);
  private readonly chores: Chore[] = [];
  private readonly timers: NodeJS.Timeout[] = [];
  private readonly running = new Map<Chore, Promise<unknown>>();

  constructor(host: HttpAdapterHost) {
    host.listen$.subscribe(() => {
      for (const chore of this.chores) {
        void this.start(chore);
        this.timers.push(setInterval(() => void this.start(chore), chore.interval).unref());
      }
    });
  }

  every(interval: number, name: string, run: () => Promise<unknown>): void {
    this.chores.push({ name, interval, run });
  }

  /** Runs every chore once, now. */
  async runAll(): Promise<void> {
    await Promise.all(this.running.values());
    for (const chore of this.chores) await this.start(chore);
  }

  async onModuleDestroy(): Promise<void> {
    this.timers.forEach(clearInterval);
    await Promise.all(this.running.values());
  }

  private async start(chore: Chore): Promise<void> {
    if (this.running.has(chore)) return;
    const run = withChangeSource('system', chore.run).catch((error: unknown) =>
      this.logger.error(`Could not ${chore.name}`, error),
    );
    this.running.set(chore, run);
    await run;
    this.running.delete(chore);
  }
}
