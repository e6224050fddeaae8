import { unwatchFile, watchFile } from 'node:fs';
import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { getErrorMessage } from '../../../common/config/operator-error.js';
import { readSeedFile } from './seed-file.js';
import { SeedService } from './seed.service.js';

const INTERVAL = 200;

/** Stores what is edited in the seed file. It polls, since many editors save by replacing the file. */
@Injectable()
export class SeedWatcher implements OnModuleDestroy {
  private readonly logger = new Logger(SeedWatcher.name);
  private stop?: () => void;
  private storing = Promise.resolve();

  constructor(private readonly seeds: SeedService) {}

  watch(path: string): void {
    const listener = (): void => void (this.storing = this.storing.then(() => this.store(path)));
    watchFile(path, { interval: INTERVAL, persistent: false }, listener);
    this.stop = () => unwatchFile(path, listener);
  }

  async onModuleDestroy(): Promise<void> {
    this.stop?.();
    await this.storing;
  }

  private async store(path: string): Promise<void> {
    try {
      await this.seeds.apply(await readSeedFile(path), true);
    } catch (error) {
      this.logger.warn(`The edit to ${path} was not stored. ${getErrorMessage(error)}`);
    }
  }
}
