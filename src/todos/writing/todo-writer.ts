import { Injectable } from '@nestjs/common';
import { idsOf } from '../../common/database/ids.js';
import { Events } from '../../common/events/events.js';
import { pushTo } from '../../common/text/grouping.js';
import { now } from '../../common/time/instant.js';
import type { Node } from '../outline/outline.repository.js';
import type { Todo } from '../todo.entity.js';
import { DueChanged, TodosChanged, TodosDeleting, TodosWritten } from '../todo.events.js';
import { TodosRepository } from '../todos.repository.js';

/** Every change to a todo passes through here, to be stamped, versioned and announced. It checks nothing. */
@Injectable()
export class TodoWriter {
  constructor(
    private readonly todos: TodosRepository,
    private readonly events: Events,
  ) {}

  async insert(actorId: number, values: Partial<Todo>): Promise<Todo> {
    const at = now();
    const todo = await this.todos.insert({
      ...values,
      createdBy: actorId,
      updatedBy: actorId,
      createdAt: at,
      updatedAt: at,
      completedAt: values.completed ? (values.completedAt ?? at) : null,
    });
    await this.events.publish(new TodosChanged(todo.listId, [todo.id]));
    await this.events.publish(new TodosWritten('created', todo.listId, [todo.id]));
    return todo;
  }

  /** Copies that keep whatever history they are given. Gives their ids. */
  async insertAll(listId: number, copies: Partial<Todo>[]): Promise<number[]> {
    const ids = await this.todos.insertAll(copies.map((copy) => ({ ...copy, listId, version: 1 })));
    await this.events.publish(new TodosChanged(listId, ids));
    const live = ids.filter((_, index) => !copies[index]?.deletedAt);
    if (live.length > 0) await this.events.publish(new TodosWritten('created', listId, live));
    return ids;
  }

  async update(actorId: number, todo: Todo, changes: Partial<Todo>): Promise<Todo> {
    const at = now();
    const updated = { ...todo, ...changes, version: todo.version + 1, updatedAt: at, updatedBy: actorId };
    updated.completedAt = updated.completed ? (updated.completedAt ?? at) : null;
    await this.todos.update(todo, updated);
    const cameOrWent = updated.listId !== todo.listId || updated.deletedAt !== todo.deletedAt;
    await this.announce([todo], cameOrWent, updated.listId);
    await this.tell([todo], { ...updated, completed: updated.completed && !todo.completed });
    if (updated.due !== todo.due) await this.events.publish(new DueChanged(todo.id));
    return updated;
  }

  async updateAll(
    actorId: number,
    nodes: Node[],
    changes: Partial<Omit<Todo, 'title' | 'notes' | 'due' | 'timeZone'>>,
  ): Promise<void> {
    if (nodes.length === 0) return;
    await this.todos.updateAll(idsOf(nodes), { ...changes, updatedAt: now(), updatedBy: actorId });
    await this.announce(nodes, 'listId' in changes || 'deletedAt' in changes, changes.listId);
    await this.tell(nodes, changes);
  }

  async deleteAll(nodes: Node[]): Promise<void> {
    await this.announce(nodes, false);
    await this.tell(nodes, { deletedAt: now() });
    await this.events.publish(new TodosDeleting(idsOf(nodes)));
    await this.todos.deleteAll(idsOf(nodes));
  }

  /** `nodes` are as they were before the changes. */
  private async tell(nodes: Node[], { deletedAt, completed, listId }: Partial<Todo>): Promise<void> {
    const concerned = deletedAt === null ? nodes : nodes.filter((node) => !node.deletedAt);
    const change = completed ? 'completed' : 'updated';
    for (const [formerListId, ids] of idsByList(concerned)) {
      await this.events.publish(
        deletedAt
          ? new TodosWritten('deleted', formerListId, ids)
          : new TodosWritten(change, listId ?? formerListId, ids),
      );
    }
  }

  private async announce(nodes: Node[], cameOrWent: boolean, newListId?: number): Promise<void> {
    const byList = idsByList(nodes);
    if (newListId) byList.set(newListId, idsOf(nodes));
    for (const [listId, ids] of byList) await this.events.publish(new TodosChanged(listId, ids, cameOrWent));
  }
}

export function idsByList(todos: Pick<Todo, 'id' | 'listId'>[]): Map<number, number[]> {
  const byList = new Map<number, number[]>();
  for (const { id, listId } of todos) pushTo(byList, listId, id);
  return byList;
}
