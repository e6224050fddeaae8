import { unwatchFile, watchFile } from 'node:fs';
import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { getErrorMessage } from './operator-error.js';

const INTERVAL = 200;

/** For `--watch`. It polls, since many editors save by replacing the file. */
@Injectable()
export class FileWatcher implements OnModuleDestroy {
  private readonly logger = new Logger(FileWatcher.name);
  private stop?: () => void;
  private loading = Promise.resolve();

  /** Calls `load` after each change, one call at a time. A failure is logged, and the watch goes on. */
  watch(path: string, load: () => Promise<unknown>): void {
    const listener = (): void => {
      this.loading = this.loading.then(async () => {
        await load().catch((error: unknown) =>
          this.logger.warn(`The edit to ${path} was not stored. ${getErrorMessage(error)}`),
        );
      });
    };
    watchFile(path, { interval: INTERVAL, persistent: false }, listener);
    this.stop = () => unwatchFile(path, listener);
  }

  async onModuleDestroy(): Promise<void> {
    this.stop?.();
    await this.loading;
  }
}
