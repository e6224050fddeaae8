import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { PreparedTable } from '../common/database/prepared-table.js';
import { LISTS_OF } from '../lists/access/permissions.js';
import type { User } from '../users/user.entity.js';
import { Comment } from './comment.entity.js';

@Injectable()
export class CommentsRepository {
  private readonly table: PreparedTable<Comment>;

  constructor(@InjectRepository(Comment) private readonly comments: Repository<Comment>) {
    this.table = new PreparedTable(comments, 'comment');
  }

  /** The visible comments that have one of these ids, or are on one of these todos, oldest first. */
  async findAll(actor: User, by: 'id' | 'todoId', ids: number[]): Promise<Comment[]> {
    const rows = await this.table.statements.rows<Comment & { authorName: string | null }>(
      `SELECT c.*, u."name" AS "authorName" FROM "comments" c LEFT JOIN "users" u ON u."id" = c."authorId"
       WHERE c."${by}" IN (:...ids) AND EXISTS (
         SELECT 1 FROM "todos" t WHERE t."id" = c."todoId" AND t."deletedAt" IS NULL AND t."listId" + 0 IN ${LISTS_OF.viewer}
       ) ORDER BY c."id"`,
      { ids, actorId: actor.id },
    );
    return rows.map(({ authorName: name, ...comment }) => ({
      ...comment,
      author: name === null ? undefined : { name },
    }));
  }

  insert(comment: Partial<Comment>): Promise<Comment> {
    return this.table.insert(comment);
  }

  update(before: Comment, after: Comment): Promise<void> {
    return this.table.update(before, after);
  }

  async delete(id: number): Promise<void> {
    await this.comments.delete(id);
  }
}
