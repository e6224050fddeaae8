import { Injectable } from '@nestjs/common';
import { InvalidInput, NotFound } from '../../common/http/problem.js';
import { now } from '../../common/time/instant.js';
import { ListsService } from '../../lists/lists.service.js';
import type { User } from '../../users/user.entity.js';
import type { Todo } from '../todo.entity.js';
import { TodosRepository } from '../todos.repository.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { OutlineRepository } from './outline.repository.js';
import { SubtreeService } from './subtree.service.js';
import type { TodoRef } from './todo-ref.js';

/** Levels of subtasks below a top-level todo. */
export const MAX_DEPTH = 10;

/** The rules for a todo's list, parent and assignee. */
@Injectable()
export class PlacementService {
  constructor(
    private readonly todos: TodosRepository,
    private readonly outline: OutlineRepository,
    private readonly writer: TodoWriter,
    private readonly lists: ListsService,
    private readonly subtree: SubtreeService,
  ) {}

  /** Checks where a new todo is to go, and returns its list. */
  async chooseList(actor: User, { listId, parentId, assigneeId }: Partial<Todo>): Promise<number> {
    const parent = parentId ? await this.getParent(actor, parentId, listId) : undefined;
    const chosen = listId ?? parent?.listId;
    if (chosen) await this.lists.assertCanEdit(actor, chosen);
    const target = chosen ?? (await this.lists.getInboxId(actor.id));
    if (parent) assertDepth((await this.outline.findAncestorIds(parent.id)).length);
    if (assigneeId) await this.assertMember(assigneeId, target);
    return target;
  }

  /** Checks a change of place, takes the subtasks along, and returns what else must change in the todo itself. */
  async relocate(actor: User, todo: Todo, changes: Partial<Todo>): Promise<Partial<Todo>> {
    const { listId = todo.listId, parentId, assigneeId = todo.assigneeId } = changes;
    const moves = listId !== todo.listId;
    if (moves) await this.lists.assertCanEdit(actor, listId);
    if (parentId && (moves || parentId !== todo.parentId))
      await this.assertCanNest(actor, todo, parentId, listId);
    if (assigneeId && assigneeId !== todo.assigneeId) await this.assertMember(assigneeId, listId);
    if (!moves) return {};

    const levels = await this.subtree.getLevels(todo.id, 'all');
    if (!(await this.lists.allows(actor, todo.listId, 'clear')))
      await this.leaveCopyInTrash(actor, todo, levels);
    await this.moveToList(actor.id, levels.flat(), listId);
    const stays = assigneeId !== null && (await this.lists.isMember(assigneeId, listId));
    return { parentId: parentId ?? null, assigneeId: stays ? assigneeId : null };
  }

  /** Puts todos in another list, dropping the assignees who are not its members. */
  async moveToList(actorId: number, refs: TodoRef[], listId: number): Promise<void> {
    for (const assigneeId of new Set(refs.map((ref) => ref.assigneeId))) {
      const stays = assigneeId !== null && (await this.lists.isMember(assigneeId, listId));
      const theirs = refs.filter((ref) => ref.assigneeId === assigneeId);
      await this.writer.updateAll(actorId, theirs, { listId, assigneeId: stays ? assigneeId : null });
    }
  }

  /** An editor who moves a todo out of a list leaves a copy in its trash, so the list's owner loses nothing. */
  private async leaveCopyInTrash(actor: User, todo: Todo, levels: TodoRef[][]): Promise<void> {
    const trashed = { deletedAt: now(), updatedAt: now(), updatedBy: actor.id };
    const copyIds = await this.subtree.insertCopies(actor, [{ ...todo, ...trashed, copiedFrom: todo.id }]);
    await this.subtree.copy(actor, levels, copyIds, (subtask) => ({
      ...subtask,
      ...(!subtask.deletedAt && { ...trashed, trashedWithParent: true }),
      listId: todo.listId,
    }));
  }

  private async assertCanNest(actor: User, todo: Todo, parentId: number, listId: number): Promise<void> {
    await this.getParent(actor, parentId, listId);
    const above = await this.outline.findAncestorIds(parentId);
    if (above.includes(todo.id))
      throw InvalidInput.at('parentId', 'would make a cycle: it is this todo, or one of its subtasks');
    assertDepth(above.length + (await this.subtree.getLevels(todo.id, 'live')).length);
  }

  private async getParent(actor: User, id: number, listId?: number): Promise<Todo> {
    const parent = await this.todos.find(actor, id);
    if (!parent || parent.deletedAt) throw new NotFound('parent todo');
    if (listId && parent.listId !== listId)
      throw InvalidInput.at('parentId', 'must be a todo in the same list');
    return parent;
  }

  private async assertMember(userId: number, listId: number): Promise<void> {
    if (!(await this.lists.isMember(userId, listId)))
      throw InvalidInput.at('assigneeId', 'must be a member of the list');
  }
}

function assertDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw InvalidInput.at('parentId', `would nest subtasks more than ${MAX_DEPTH} deep`);
}
