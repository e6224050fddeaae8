import { Injectable } from '@nestjs/common';
import { may } from '../../lists/access/permissions.js';
import { ListsService } from '../../lists/lists.service.js';
import { MAX_DEPTH } from '../../todos/outline/placement.service.js';
import { TodoReader } from '../../todos/querying/todo-reader.service.js';
import type { User } from '../../users/user.entity.js';
import type { WarningList } from '../formats/warning-list.js';
import { type ImportedTodo, TransferRepository } from '../transfer.repository.js';
import type { Draft } from './drafts.js';

/** Makes importing a file again add only what is new in it. */
@Injectable()
export class EarlierImportsService {
  constructor(
    private readonly transfer: TransferRepository,
    private readonly todos: TodoReader,
    private readonly lists: ListsService,
  ) {}

  /** Gives the drafts that no earlier import has stored. The others get their todo's id, for their subtasks' sake. */
  async findNotImported(actor: User, drafts: Draft[], warnings: WarningList): Promise<Draft[]> {
    const fresh = await this.lists.findForUpdate(() => this.matchStored(actor, drafts), findLinkedListIds);
    const depths = new Map<number, number>();
    for (const draft of fresh) {
      if (!draft.parent || (await this.isWithinMaxDepth(draft, depths))) continue;
      draft.parent = undefined;
      warnings.add(
        draft.line,
        `This subtask would be more than ${MAX_DEPTH} levels deep, so it is at the top level.`,
      );
    }
    return fresh;
  }

  /** Gives each stored draft its todo's id and list, and returns the others. */
  private async matchStored(actor: User, drafts: Draft[]): Promise<Draft[]> {
    const keys = new Set<unknown>();
    for (const { todo, legacyKey } of drafts) keys.add(todo.importKey).add(legacyKey ?? todo.importKey);
    const { live, trashed } = await this.findByKeys(actor, keys);
    for (const { todo, legacyKey } of drafts) {
      const among = (found: Map<unknown, ImportedTodo>): ImportedTodo | undefined =>
        found.get(todo.importKey) ?? found.get(legacyKey);
      // What was trashed since comes in again, unless the file has it in the trash too.
      const stored = among(live) ?? (todo.deletedAt ? among(trashed) : undefined);
      todo.id = stored?.id;
      todo.listId = stored?.listId;
    }
    return drafts.filter(({ todo }) => !todo.id);
  }

  private async findByKeys(
    actor: User,
    keys: Set<unknown>,
  ): Promise<Record<'live' | 'trashed', Map<unknown, ImportedTodo>>> {
    const found = { live: new Map<unknown, ImportedTodo>(), trashed: new Map<unknown, ImportedTodo>() };
    for (const { id, role } of await this.lists.list(actor)) {
      if (!may(role, 'edit')) continue;
      for await (const page of this.transfer.readImportedTodos(id)) {
        for (const todo of page)
          if (keys.has(todo.importKey)) found[todo.deletedAt ? 'trashed' : 'live'].set(todo.importKey, todo);
      }
    }
    return found;
  }

  /** An ancestor that is already stored may have been nested deeper since. `depths` remembers those that are known. */
  private async isWithinMaxDepth({ parent }: Draft, depths: Map<number, number>): Promise<boolean> {
    let levelsBetween = 0;
    for (let above = parent; above; above = above.parent) {
      const { id } = above.todo;
      if (id && !depths.has(id)) depths.set(id, await this.todos.findDepthBelow(id));
      if (id) return (depths.get(id) as number) + levelsBetween <= MAX_DEPTH;
      levelsBetween++;
    }
    return true;
  }
}

/** A stored todo that is to get a subtask, or to be another's next occurrence, must stay as it was found. */
function findLinkedListIds(drafts: Draft[]): number[] {
  const linked = drafts.flatMap(({ parent, next }) => [parent, next]);
  return [...new Set(linked.flatMap((draft) => draft?.todo.listId ?? []))];
}
