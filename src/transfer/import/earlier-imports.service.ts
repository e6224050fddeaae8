import { Injectable } from '@nestjs/common';
import { OutlineRepository } from '../../todos/outline/outline.repository.js';
import { MAX_DEPTH } from '../../todos/outline/placement.service.js';
import type { User } from '../../users/user.entity.js';
import type { Reading } from '../formats/reading.js';
import { type Imported, TransferRepository } from '../transfer.repository.js';
import { digest, type Draft } from './drafts.js';

/** Makes importing a file again add only what is new in it. */
@Injectable()
export class EarlierImportsService {
  constructor(
    private readonly transfer: TransferRepository,
    private readonly outline: OutlineRepository,
  ) {}

  /** Gives the drafts that no earlier import has stored. The others get their todo's id, for their subtasks' sake. */
  async leaveOut(
    actor: User,
    drafts: Draft[],
    listId: number | undefined,
    reading: Reading,
  ): Promise<Draft[]> {
    const live = new Map<unknown, Imported>();
    const trashed = new Map<unknown, Imported>();
    for (const todo of await this.transfer.importedBefore(actor)) {
      (todo.deletedAt ? trashed : live).set(todo.importKey, todo);
    }
    for (const { todo, fingerprint, parent } of drafts) {
      todo.importKey = digest(`${actor.id} ${listId ?? ''} ${fingerprint} ${parent?.fingerprint ?? ''}`);
      // What was trashed since comes in again, unless the file has it in the trash too.
      const stored = live.get(todo.importKey) ?? (todo.deletedAt ? trashed.get(todo.importKey) : undefined);
      if (stored) Object.assign(todo, { id: stored.id, listId: stored.listId });
      await reading.breathe();
    }
    const fresh = drafts.filter(({ todo }) => !todo.id);
    for (const draft of fresh) {
      if (!draft.parent || (await this.fitsBelowStored(draft))) continue;
      draft.parent = undefined;
      reading.warn(
        draft.line,
        `This subtask would be more than ${MAX_DEPTH} levels deep, so it is at the top level.`,
      );
    }
    return fresh;
  }

  /** An ancestor that is already stored may have been nested deeper since. */
  private async fitsBelowStored({ parent }: Draft): Promise<boolean> {
    let levelsBetween = 0;
    for (let above = parent; above; above = above.parent) {
      if (above.todo.id)
        return (await this.outline.lineage(above.todo.id)).length + levelsBetween <= MAX_DEPTH;
      levelsBetween++;
    }
    return true;
  }
}
