import { Injectable, type OnModuleInit } from '@nestjs/common';
import { CredentialEnded } from '../../auth/auth.events.js';
import type { RowChange } from '../../common/events/entities-changed.js';
import { Events } from '../../common/events/events.js';
import { FeedRegistry, type SyncedType } from '../../common/events/feed-registry.js';
import { LocalUserClaimed, PasswordChanged, UserDeleting, UserDisabled } from '../../users/user.events.js';
import { groupByAudience } from './audiences.js';
import { ACCESS } from './log-entry.entity.js';
import { LogWriterRepository } from './log-writer.repository.js';

/** Writes the change log, in the transaction of the change itself. */
@Injectable()
export class LogService implements OnModuleInit {
  constructor(
    private readonly log: LogWriterRepository,
    private readonly registry: FeedRegistry,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    for (const type of this.registry.getAll()) {
      this.events.on(type.event, ({ changes }) => this.logChanges(type, changes));
    }
    for (const event of [CredentialEnded, PasswordChanged, LocalUserClaimed, UserDeleting, UserDisabled]) {
      this.events.on(event, ({ userId }) => this.log.add({ userId }, ACCESS, [userId]));
    }
  }

  /** Logs a change that only this user sees, under a type that is not synced. `FeedService.peek` finds it. */
  logPrivateChange(userId: number, type: string, id: number): Promise<void> {
    return this.log.add({ userId }, type, [id]);
  }

  private async logChanges(type: SyncedType, changes: RowChange<{ id: number }>[]): Promise<void> {
    const groups = groupByAudience(changes, (row) => type.getAudience(row));
    for (const { audience, ids, visibilityChanged } of groups) {
      await this.log.add(audience, type.name, ids);
      if (visibilityChanged.length === 0) continue;
      await this.log.addChildren(audience, type, visibilityChanged);
      const takesChildren = this.registry.getChildren(type).length > 0 && changes.some(({ after }) => !after);
      if (takesChildren) await this.log.flush();
    }
  }
}
