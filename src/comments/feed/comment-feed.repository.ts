import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { MoreThan, Repository } from 'typeorm';
import { queryRows } from '../../common/database/prepared/statement.js';
import type { WalkPosition } from '../../common/events/feed-registry.js';
import { visibleTo } from '../../todos/querying/todo-conditions.js';
import type { TodoWindow } from '../../todos/querying/todo-window.js';
import type { Todo } from '../../todos/todo.entity.js';
import type { User } from '../../users/user.entity.js';
import { Comment } from '../comment.entity.js';

@Injectable()
export class CommentFeedRepository {
  constructor(@InjectRepository(Comment) private readonly comments: Repository<Comment>) {}

  async findRestOnTodo(actor: User, todoId: number, after: number, take: number): Promise<WalkPosition[]> {
    const comments = await this.comments
      .createQueryBuilder('comment')
      .innerJoin('comment.todo', 'todo')
      .select('comment.id', 'id')
      .where({ todoId, id: MoreThan(after) })
      // In the same object, the query builder would look for the todoId in this relation.
      .andWhere({ todo: visibleTo(actor) })
      .orderBy('comment.id')
      .limit(take)
      .getRawMany<{ id: number }>();
    return comments.map(({ id }) => ({ id, parentId: todoId }));
  }

  findInWindow(todos: TodoWindow, limit: number): Promise<WalkPosition[]> {
    const sql = `SELECT "id", "todoId" AS "parentId" FROM "comments"
      WHERE "todoId" IN (SELECT todo."id" FROM ${todos.sql}) ORDER BY "todoId", "id" LIMIT :limit`;
    return queryRows(this.comments, sql, { ...todos.parameters, limit });
  }

  /** With the list of each one's todo, and whether that is in the trash. */
  findByAuthor(
    authorId: number,
    after: number,
    limit: number,
  ): Promise<Pick<Todo, 'id' | 'listId' | 'deletedAt'>[]> {
    return this.comments
      .createQueryBuilder('comment')
      .innerJoin('comment.todo', 'todo')
      .select('comment.id', 'id')
      .addSelect('todo.listId', 'listId')
      .addSelect('todo.deletedAt', 'deletedAt')
      .where({ authorId, id: MoreThan(after) })
      .orderBy('comment.id')
      .limit(limit)
      .getRawMany();
  }
}
