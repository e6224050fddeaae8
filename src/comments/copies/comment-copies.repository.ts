import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { among, idsOf } from '../../common/database/ids.js';
import { Comment } from '../comment.entity.js';

@Injectable()
export class CommentCopiesRepository {
  constructor(@InjectRepository(Comment) private readonly comments: Repository<Comment>) {}

  async findIdsOnTodos(todoIds: number[], take: number): Promise<number[]> {
    return idsOf(
      await this.comments.find({
        select: { id: true },
        where: { todoId: among(todoIds) },
        order: { id: 'ASC' },
        take,
      }),
    );
  }

  findByIds(ids: number[]): Promise<Comment[]> {
    return this.comments.find({ where: { id: among(ids) }, order: { id: 'ASC' } });
  }

  async insertAll(comments: Partial<Comment>[]): Promise<void> {
    await this.comments.insert(comments);
  }
}
