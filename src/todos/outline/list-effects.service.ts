import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Events } from '../../common/events/events.js';
import { ListDeleting, MemberLeft } from '../../lists/list.events.js';
import { ListsService } from '../../lists/lists.service.js';
import { TrashService } from '../trash/trash.service.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { OutlineRepository } from './outline.repository.js';
import { PlacementService } from './placement.service.js';

/** What happens to todos when their list changes. */
@Injectable()
export class ListEffectsService implements OnModuleInit {
  constructor(
    private readonly outline: OutlineRepository,
    private readonly writer: TodoWriter,
    private readonly placement: PlacementService,
    private readonly trash: TrashService,
    private readonly lists: ListsService,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.events.on(MemberLeft, async ({ listId, userId, actorId }) =>
      this.writer.updateAll(actorId, await this.outline.assignedTo(userId, listId), { assigneeId: null }),
    );
    this.events.on(ListDeleting, async ({ listId, ownerId }) => {
      const nodes = await this.outline.inList(listId);
      await this.trash.trashAll(ownerId, nodes);
      await this.placement.transfer(ownerId, nodes, await this.lists.inboxId(ownerId));
    });
  }
}
