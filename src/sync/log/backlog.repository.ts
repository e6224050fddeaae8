import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { MoreThan, Repository } from 'typeorm';
import { Comment } from '../../comments/comment.entity.js';
import { Transactions } from '../../common/database/transactions.js';
import { Todo } from '../../todos/todo.entity.js';
import { Backlog } from './backlog.entity.js';

@Injectable()
export class BacklogRepository {
  constructor(
    @InjectRepository(Backlog) private readonly backlog: Repository<Backlog>,
    @InjectRepository(Todo) private readonly todos: Repository<Todo>,
    @InjectRepository(Comment) private readonly comments: Repository<Comment>,
    private readonly transactions: Transactions,
  ) {}

  add(userId: number, listId: number | null): Promise<Backlog> {
    return this.backlog.save({ userId, listId, after: 0 });
  }

  all(): Promise<Backlog[]> {
    return this.backlog.find({ order: { id: 'ASC' } });
  }

  find(id: number): Promise<Backlog | null> {
    return this.backlog.findOneBy({ id });
  }

  /** With nothing more to go on from, it is done. */
  async advance(id: number, after: number | undefined): Promise<void> {
    await (after === undefined ? this.backlog.delete(id) : this.backlog.update(id, { after }));
  }

  /** Those in the trash too, so that the index by list and id serves alone. */
  async todosIn(listId: number, after: number, take: number): Promise<Pick<Todo, 'id' | 'deletedAt'>[]> {
    // A write to the list that is under way would still count on this user being told.
    await this.transactions.locks?.lists([listId]);
    return this.todos.find({
      select: { id: true, deletedAt: true },
      where: { listId, id: MoreThan(after) },
      order: { id: 'ASC' },
      take,
    });
  }

  commentsBy(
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
