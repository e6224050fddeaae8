import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, Repository } from 'typeorm';
import { Comment } from '../../comments/comment.entity.js';
import { getIds, inIds } from '../../common/database/ids.js';
import { pushTo } from '../../common/text/grouping.js';
import { Todo } from '../../todos/todo.entity.js';

const AT_ONCE = 100;

export type Versioned = Pick<Todo, 'id' | 'version' | 'listId'>;

/** Give it only the ids of todos that the actor has been found to see. */
@Injectable()
export class UpdateRepository {
  constructor(
    @InjectRepository(Todo) private readonly todos: Repository<Todo>,
    @InjectRepository(Comment) private readonly comments: Repository<Comment>,
  ) {}

  findVersions(ids: number[]): Promise<Versioned[]> {
    return this.todos.find({
      select: { id: true, version: true, listId: true },
      where: { id: inIds(ids), deletedAt: IsNull() },
    });
  }

  /** By todo, oldest first. They can be many and long, so a few are read at a time. */
  async findCommentBodies(todoIds: number[]): Promise<Map<number, string[]>> {
    const bodies = new Map<number, string[]>();
    if (todoIds.length === 0) return bodies;
    const found = await this.comments
      .createQueryBuilder('comment')
      .select('comment.id', 'id')
      .where({ todoId: inIds(todoIds) })
      .orderBy('comment.id')
      .getRawMany<{ id: number }>();
    for (let at = 0; at < found.length; at += AT_ONCE) {
      const ids = getIds(found.slice(at, at + AT_ONCE));
      const some = await this.comments.find({ where: { id: inIds(ids) }, order: { id: 'ASC' } });
      for (const { todoId, body } of some) pushTo(bodies, todoId, body);
    }
    return bodies;
  }
}
