import { accessSync, constants, mkdirSync } from 'node:fs';
import { readdir, rm, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Settings } from '../../config/settings.js';
import { Schedule } from '../../events/schedule.js';
import { nowInMs } from '../../time/clock.js';
import { MINUTE } from '../../time/instant.js';
import { databaseFile, fileTimestamp, snapshot } from './backup.js';
import { toOperatorError } from './sqlite-file.js';

@Injectable()
export class ScheduledBackups implements OnModuleInit {
  constructor(
    private readonly settings: Settings,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    const { backupDir, backupEvery } = this.settings;
    if (backupDir === undefined) return;
    const file = databaseFile(this.settings);
    try {
      mkdirSync(backupDir, { recursive: true, mode: 0o700 });
      accessSync(backupDir, constants.W_OK);
    } catch (error) {
      throw toOperatorError(error, 'write to', backupDir);
    }
    this.schedule.every(Math.min(backupEvery / 10, MINUTE), 'take a backup', () =>
      this.takeIfDue(file, backupDir),
    );
  }

  /** When the newest scheduled backup was finished, in milliseconds since 1970. 0 if there is none. */
  async getLastBackupTime(): Promise<number> {
    const [newest] = await this.listNewestFirst();
    return newest ? (await stat(newest)).mtimeMs : 0;
  }

  /** Goes by the newest backup's age, so that restarts neither skip one nor crowd out the old ones. */
  private async takeIfDue(file: string, directory: string): Promise<void> {
    if (nowInMs() - (await this.getLastBackupTime()) < this.settings.backupEvery) return;
    const earlier = await this.listNewestFirst();
    await snapshot(file, join(directory, `${basename(file)}.${fileTimestamp()}.backup`), this.settings);
    for (const old of earlier.slice(this.settings.backupKeep - 1)) await rm(old);
  }

  private async listNewestFirst(): Promise<string[]> {
    const { backupDir } = this.settings;
    if (backupDir === undefined) return [];
    const prefix = `${basename(databaseFile(this.settings))}.`;
    return (await readdir(backupDir))
      .filter((name) => name.startsWith(prefix) && /^\d{8}T\d{9}Z\.backup$/.test(name.slice(prefix.length)))
      .map((name) => join(backupDir, name))
      .sort()
      .reverse();
  }
}
