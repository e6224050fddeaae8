import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Comment } from '../comments/comment.entity.js';
import { among } from '../common/database/ids.js';
import { PreparedSql } from '../common/database/prepared/prepared-sql.js';
import { listsAllowing } from '../lists/access/permissions.js';
import { derivedColumns } from '../todos/querying/derived-columns.js';
import { Todo } from '../todos/todo.entity.js';
import type { User } from '../users/user.entity.js';

export type Imported = Pick<Todo, 'id' | 'listId' | 'deletedAt' | 'importKey'>;

/** Reads and writes todos and their comments by the thousand. */
@Injectable()
export class TransferRepository {
  constructor(
    @InjectRepository(Todo) private readonly todos: Repository<Todo>,
    @InjectRepository(Comment) private readonly comments: Repository<Comment>,
    private readonly prepared: PreparedSql,
  ) {}

  importedBefore(actor: User): Promise<Imported[]> {
    const query = this.todos
      .createQueryBuilder('todo')
      .select([])
      .where(`todo.listId IN ${listsAllowing('edit')} AND todo.importKey IS NOT NULL`, { actorId: actor.id });
    for (const name of ['id', 'listId', 'deletedAt', 'importKey']) query.addSelect(`todo.${name}`, name);
    return query.getRawMany();
  }

  reserveIds(count: number): Promise<number[]> {
    return this.prepared.reserveIds(this.todos, count);
  }

  async insert(todos: Partial<Todo>[], comments: Partial<Comment>[]): Promise<void> {
    await this.prepared.insertAll(
      this.todos,
      todos.map((todo) => Object.assign(todo, derivedColumns(todo))),
    );
    const ids = await this.prepared.reserveIds(this.comments, comments.length);
    await this.prepared.insertAll(
      this.comments,
      comments.map((comment, index) => ({ ...comment, id: ids[index] })),
    );
  }

  /** The todos of these lists, in the trash or not, by id. */
  async pageById(listIds: number[], after: number, limit: number): Promise<Todo[]> {
    const todos = await this.todos
      .createQueryBuilder('todo')
      .addSelect('todo.trashedWithParent')
      // "+ 0" makes SQLite walk by id, and so sort nothing.
      .where('todo.listId + 0 IN (:...listIds) AND todo.id > :after', { listIds, after })
      .orderBy('todo.id')
      .limit(limit)
      .getMany();
    for (const todo of todos) todo.trashedWithParent ||= undefined;
    return todos;
  }

  commentsOn(todoIds: number[]): Promise<Comment[]> {
    return this.comments.find({ where: { todoId: among(todoIds) }, order: { id: 'ASC' } });
  }
}
