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

  onTodos(actor: User, todoIds: number[]): Promise<Comment[]> {
    return this.visible(actor, { todoId: among(todoIds) });
  }

  sizesOn(todoId: number, { after, limit }: Range): Promise<Sized[]> {
    return this.comments
      .createQueryBuilder('comment')
      .select('comment.id', 'id')
      .addSelect('octet_length(comment.body)', 'bytes')
      .where({ todoId, id: MoreThan(after) })
      .orderBy('comment.id')
      .limit(limit)
      .getRawMany();
  }

  withIds(actor: User, ids: number[]): Promise<Comment[]> {
    return this.visible(actor, { id: among(ids) });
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

  private visible(actor: User, where: FindOptionsWhere<Comment>): Promise<Comment[]> {
    return this.comments.find({
      where: { ...where, todo: visibleTo(actor) },
      relations: { author: true },
      order: { id: 'ASC' },
    });
  }
}
