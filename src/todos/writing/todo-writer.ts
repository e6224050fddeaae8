import { Injectable } from '@nestjs/common';
import { getIds } from '../../common/database/ids.js';
import { Events } from '../../common/events/events.js';
import { type Instant, now } from '../../common/time/instant.js';
import type { TodoRef } from '../outline/todo-ref.js';
import type { Todo } from '../todo.entity.js';
import { TodosChanged, type TodoState } from '../todo.events.js';
import { TodosRepository } from '../todos.repository.js';

/** `copiedFrom` is not stored. It tells listeners which todo this one is a copy of. */
export type NewTodo = Partial<Todo> & { copiedFrom?: number };
/** Sort and search columns derive from these fields, so they are changed one todo at a time. */
type BulkChanges = Partial<Omit<Todo, 'title' | 'notes' | 'due' | 'timeZone'>>;

/** Every change to a todo passes through here: it gets its timestamps and version, and is published. No rule is checked. */
@Injectable()
export class TodoWriter {
  constructor(
    private readonly todos: TodosRepository,
    private readonly events: Events,
  ) {}

  async insert(actorId: number, { copiedFrom, ...values }: NewTodo): Promise<Todo> {
    const at = now();
    const todo = await this.todos.insert({
      ...values,
      createdBy: actorId,
      updatedBy: actorId,
      createdAt: at,
      updatedAt: at,
      completedAt: values.completed ? (values.completedAt ?? at) : null,
    });
    await this.events.publish(new TodosChanged(actorId, [{ after: todo, copiedFrom }]));
    return todo;
  }

  /** Ids for `insertAll`, so that new todos can refer to each other. */
  reserveIds(count: number): Promise<number[]> {
    return this.todos.reserveIds(count);
  }

  /** For copies and imported todos, which keep any history that they bring. Each needs a reserved id, and is filled in. */
  async insertAll(actorId: number, todos: NewTodo[]): Promise<void> {
    if (todos.length === 0) return;
    const at = now();
    const changes = todos.map((todo) => ({
      after: addHistory(todo, actorId, at),
      copiedFrom: todo.copiedFrom,
    }));
    await this.todos.insertAll(changes.map(({ after }) => after));
    await this.events.publish(new TodosChanged(actorId, changes));
  }

  async update(actorId: number, before: Todo, changes: Partial<Todo>): Promise<Todo> {
    const at = now();
    const after = { ...before, ...changes, version: before.version + 1, updatedAt: at, updatedBy: actorId };
    after.completedAt = after.completed ? (after.completedAt ?? at) : null;
    await this.todos.update(before, after);
    await this.events.publish(new TodosChanged(actorId, [{ before, after }]));
    return after;
  }

  /** Gives any number of todos the same values. */
  async updateAll(actorId: number, todos: { id: number }[], changes: BulkChanges): Promise<void> {
    if (todos.length === 0) return;
    const ids = getIds(todos);
    const stored = await this.todos.findFields(ids, Object.keys(changes) as (keyof Todo)[]);
    await this.todos.updateAll(ids, { ...changes, updatedAt: now(), updatedBy: actorId });
    const rows = stored.map((before) => ({ before, after: { ...before, ...changes } }));
    await this.events.publish(new TodosChanged(actorId, rows));
  }

  async deleteAll(actorId: number, todos: TodoRef[]): Promise<void> {
    const rows = todos.map((before) => ({ before }));
    await this.events.publish(new TodosChanged(actorId, rows));
    await this.todos.deleteAll(getIds(todos));
  }
}

function addHistory(todo: NewTodo, actorId: number, at: Instant): TodoState {
  const { createdBy = actorId, updatedBy = actorId, createdAt = at, updatedAt = at } = todo;
  const completedAt = todo.completed ? (todo.completedAt ?? updatedAt) : null;
  const version = todo.copiedFrom ? 1 : (todo.version ?? 1);
  const history = { version, createdBy, updatedBy, createdAt, updatedAt, completedAt };
  // A copy of each would take an import of 100,000 rows over a second longer.
  return Object.assign(todo, history) as TodoState;
}
