import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type ObjectLiteral, Repository, type SelectQueryBuilder } from 'typeorm';
import { Comment } from '../../comments/comment.entity.js';
import { idsOf } from '../../common/database/ids.js';
import { listsAllowing } from '../../lists/access/permissions.js';
import { List } from '../../lists/list.entity.js';
import { visibleTo } from '../../todos/querying/todo-conditions.js';
import { Todo } from '../../todos/todo.entity.js';
import type { User } from '../../users/user.entity.js';
import type { Subject } from '../log/log-entry.entity.js';

/** The ids of all that a user can see, for their first walk through the feed. */
@Injectable()
export class SnapshotRepository {
  constructor(
    @InjectRepository(List) private readonly lists: Repository<List>,
    @InjectRepository(Todo) private readonly todos: Repository<Todo>,
    @InjectRepository(Comment) private readonly comments: Repository<Comment>,
  ) {}

  async idsAfter(actor: User, subject: Subject, after: number, limit: number): Promise<number[]> {
    const rows = await this.visible(actor, subject)
      .select('subject.id', 'id')
      .andWhere('subject.id > :after', { after })
      .orderBy('subject.id')
      .limit(limit)
      .getRawMany<{ id: number }>();
    return idsOf(rows);
  }

  private visible(actor: User, subject: Subject): SelectQueryBuilder<ObjectLiteral> {
    switch (subject) {
      case 'list':
        return this.lists
          .createQueryBuilder('subject')
          .where(`subject.id IN ${listsAllowing('read')}`, { actorId: actor.id });
      case 'todo':
        return this.todos.createQueryBuilder('subject').where(visibleTo(actor));
      case 'comment':
        return this.comments
          .createQueryBuilder('subject')
          .innerJoin('subject.todo', 'todo')
          .where({ todo: visibleTo(actor) });
    }
  }
}
