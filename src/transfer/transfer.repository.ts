import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Comment } from '../comments/comment.entity.js';
import { PreparedTable } from '../common/database/prepared-table.js';
import { derivedColumns } from '../todos/querying/derived-columns.js';
import { accessibleAs } from '../todos/querying/todo-conditions.js';
import { Todo } from '../todos/todo.entity.js';
import type { User } from '../users/user.entity.js';

export type Imported = Pick<Todo, 'id' | 'listId' | 'deletedAt' | 'importKey'>;

/** Reads and writes todos and their comments by the thousand. */
@Injectable()
export class TransferRepository {
  private readonly todos: PreparedTable<Todo>;
  private readonly comments: PreparedTable<Comment>;

  constructor(
    @InjectRepository(Todo) todos: Repository<Todo>,
    @InjectRepository(Comment) comments: Repository<Comment>,
  ) {
    this.todos = new PreparedTable(todos, 'todo');
    this.comments = new PreparedTable(comments, 'comment');
  }

  importedBefore(actor: User): Promise<Imported[]> {
    const where = [accessibleAs('editor'), 'todo.importKey IS NOT NULL'];
    return this.todos.pick(['id', 'listId', 'deletedAt', 'importKey'], where, { actorId: actor.id });
  }

  reserveIds(count: number): Promise<number> {
    return this.todos.reserveIds(count);
  }

  async insert(todos: Partial<Todo>[], comments: Partial<Comment>[]): Promise<void> {
    await this.todos.insertAll(todos.map((todo) => Object.assign(todo, derivedColumns(todo))));
    const first = await this.comments.reserveIds(comments.length);
    await this.comments.insertAll(comments.map((comment, index) => ({ ...comment, id: first + index })));
  }

  /** The todos of these lists, in the trash or not, by id. */
  async pageById(listIds: number[], after: number, limit: number): Promise<Todo[]> {
    // "+ 0" makes SQLite walk by id, and so sort nothing.
    const where = ['todo.listId + 0 IN (:...listIds)', 'todo.id > :after'];
    const todos = await this.todos.select(
      { where, orderBy: { 'todo.id': 'ASC' }, limit },
      { listIds, after },
    );
    const ids = todos.filter(({ deletedAt }) => deletedAt).map(({ id }) => id);
    const taken = await this.todos.pick(['id'], ['todo.id IN (:...ids)', 'todo.trashedWithParent = :yes'], {
      ids,
      yes: true,
    });
    const marked = new Set(taken.map(({ id }) => id));
    return todos.map((todo) => (marked.has(todo.id) ? { ...todo, trashedWithParent: true } : todo));
  }

  commentsOn(ids: number[]): Promise<Comment[]> {
    return this.comments.select(
      { where: ['comment.todoId IN (:...ids)'], orderBy: { 'comment.id': 'ASC' } },
      { ids },
    );
  }
}
