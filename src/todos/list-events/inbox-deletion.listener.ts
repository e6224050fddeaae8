import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Events } from '../../common/events/events.js';
import { InboxDeleting, InboxEmptying } from '../../lists/list.events.js';
import { OutlineRepository } from '../outline/outline.repository.js';
import { ClearingService } from '../trash/clearing.service.js';
import { PurgeService } from '../trash/purge.service.js';

/** Deletes the todos in a user's inbox for good, as their account goes. */
@Injectable()
export class InboxDeletionListener implements OnModuleInit {
  constructor(
    private readonly outline: OutlineRepository,
    private readonly clearing: ClearingService,
    private readonly purge: PurgeService,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.events.on(InboxEmptying, async ({ listId, owner }) => {
      await this.clearing.trashMatching(owner, { listId });
      await this.purge.emptyList(owner, listId);
    });
    this.events.on(InboxDeleting, async ({ listId, ownerId }) =>
      this.purge.delete(ownerId, await this.outline.findInList(listId)),
    );
  }
}
