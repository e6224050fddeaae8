import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { getIds, inIds } from '../../common/database/ids.js';
import { Comment } from '../comment.entity.js';

@Injectable()
export class CommentCopiesRepository {
  constructor(@InjectRepository(Comment) private readonly comments: Repository<Comment>) {}

  async findIdsOnTodos(todoIds: number[], take: number): Promise<number[]> {
    return getIds(
      await this.comments.find({
        select: { id: true },
        where: { todoId: inIds(todoIds) },
        order: { id: 'ASC' },
        take,
      }),
    );
  }

  findByIds(ids: number[]): Promise<Comment[]> {
    return this.comments.find({ where: { id: inIds(ids) }, order: { id: 'ASC' } });
  }

  async insertAll(comments: Partial<Comment>[]): Promise<void> {
    await this.comments.insert(comments);
  }
}
