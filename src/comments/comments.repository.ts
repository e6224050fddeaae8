import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type FindOptionsWhere, MoreThan, Repository } from 'typeorm';
import { among } from '../common/database/ids.js';
import type { Range } from '../common/http/paging.js';
import type { Sized } from '../common/http/sized.js';
import { visibleTo } from '../todos/querying/todo-conditions.js';
import type { User } from '../users/user.entity.js';
import { Comment } from './comment.entity.js';

@Injectable()
export class CommentsRepository {
  constructor(@InjectRepository(Comment) private readonly comments: Repository<Comment>) {}

  sizesOn(todoId: number, { after, limit }: Range): Promise<Sized[]> {
    return this.sizes({ todoId, id: MoreThan(after) }, limit);
  }

  sizesOnAll(todoIds: number[], limit: number): Promise<Sized[]> {
    return this.sizes({ todoId: among(todoIds) }, limit);
  }

  sizesOf(ids: number[]): Promise<Sized[]> {
    return this.sizes({ id: among(ids) }, ids.length);
  }

  withIds(actor: User, ids: number[]): Promise<Comment[]> {
    return this.comments.find({
      where: { id: among(ids), todo: visibleTo(actor) },
      relations: { author: true },
      order: { id: 'ASC' },
    });
  }

  insert(comment: Partial<Comment>): Promise<Comment> {
    return this.comments.save(comment);
  }

  async update(id: number, changes: Partial<Comment>): Promise<void> {
    await this.comments.update(id, changes);
  }

  async delete(id: number): Promise<void> {
    await this.comments.delete(id);
  }

  private sizes(where: FindOptionsWhere<Comment>, limit: number): Promise<Sized[]> {
    return this.comments
      .createQueryBuilder('comment')
      .select('comment.id', 'id')
      .addSelect('octet_length(comment.body)', 'bytes')
      .where(where)
      .orderBy({ 'comment.todoId': 'ASC', 'comment.id': 'ASC' })
      .limit(limit)
      .getRawMany();
  }
}
