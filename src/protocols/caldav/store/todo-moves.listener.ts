import { Injectable, type OnModuleInit } from '@nestjs/common';
import { fieldChanged } from '../../../common/events/entities-changed.js';
import { Events } from '../../../common/events/events.js';
import { pushTo } from '../../../common/text/grouping.js';
import { TodosChanged } from '../../../todos/todo.events.js';
import { User } from '../../../users/user.entity.js';
import { EntriesRepository } from './entries.repository.js';
import { NamingService } from './naming.service.js';
import { NestingService } from './nesting.service.js';
import { ObjectsRepository } from './objects.repository.js';

/** Keeps names and parents right when a todo enters or leaves a list, by any way in. */
@Injectable()
export class TodoMovesListener implements OnModuleInit {
  constructor(
    private readonly entries: EntriesRepository,
    private readonly objects: ObjectsRepository,
    private readonly naming: NamingService,
    private readonly nesting: NestingService,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.events.on(TodosChanged, (event) => this.onTodosChanged(event));
  }

  private async onTodosChanged({ actorId, changes }: TodosChanged): Promise<void> {
    const movedByList = new Map<number, number[]>();
    const deleted: number[] = [];
    for (const change of changes) {
      const { before, after } = change;
      if (before && !after) deleted.push(before.id);
      const hasMoved = fieldChanged(change, 'listId') || fieldChanged(change, 'deletedAt');
      if (!before || !after || !hasMoved) continue;
      for (const listId of new Set([before.listId, after.listId])) pushTo(movedByList, listId, after.id);
    }
    // Editing a todo needs only the user's id.
    const actor = { id: actorId } as User;
    for (const [listId, ids] of movedByList) await this.onMoved(actor, listId, ids);
    if (deleted.length > 0) await this.objects.addTombstones(await this.entries.findByIds(deleted));
  }

  /** A todo that went to the trash needs no tombstone, since it is still in its list under its name. */
  private async onMoved(actor: User, listId: number, ids: number[]): Promise<void> {
    const entries = await this.entries.findOutsideTrash(listId, ids);
    const gone = entries.filter((entry) => entry.listId !== listId);
    await this.objects.addTombstones(gone.map((entry) => ({ ...entry, listId })));

    const arrivals = entries.filter((entry) => entry.listId === listId);
    const uids = (await this.naming.resolveConflicts(actor, listId, arrivals)).map(({ uid }) => uid);
    if (uids.length > 0) await this.nesting.attachWaitingSubtasks(actor, listId, uids);
  }
}
