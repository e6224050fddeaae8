import { Injectable } from '@nestjs/common';
import { LogRepository } from './log.repository.js';

/** Lets a cache in another feature tell whether it is stale, and which of its rows are. */
@Injectable()
export class LogReader {
  constructor(private readonly log: LogRepository) {}

  /** The id of the user's last log entry. While it stays the same, nothing that they can see has changed. */
  async findLastEntryId(userId: number): Promise<number> {
    return (await this.log.findLastEntryIds([userId])).get(userId) ?? 0;
  }

  /** The rows of one type that changed between two entries. Undefined if the log has been cleared since, or has `limit` entries there. */
  async findChangedIds(
    userId: number,
    type: string,
    { after, last, limit }: { after: number; last: number; limit: number },
  ): Promise<number[] | undefined> {
    const entries = await this.log.findBetween(userId, after, last, limit);
    if (entries.length === limit || (await this.log.findBounds(userId)).floor > after) return undefined;
    return [...new Set(entries.filter((entry) => entry.type === type).map(({ subjectId }) => subjectId))];
  }
}
